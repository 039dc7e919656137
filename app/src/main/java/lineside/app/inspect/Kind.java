package lineside.app.inspect;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import lineside.app.logs.BaliseCsv;
import lineside.app.mcap.Inventory;
import lineside.files.BadInputException;
import lineside.files.CsvTable;
import lineside.files.CsvTable.Column;
import lineside.files.InputFile;
import lineside.files.TextFile;
import lineside.localization.logs.OdometryLog;
import lineside.localization.logs.PositionLog;

/** The kinds of input file. A file's first bytes tell them apart; its name plays no part. */
enum Kind {
  POSITIONS,
  ODOMETRY,
  BALISES,
  EXPECTED_ASPECTS,

  MAP,
  ROUTE,
  MAP_SOURCE,
  FRAME_TYPES,
  CAMERA,
  TRAIN,
  /** An MCAP file, or a folder of them. */
  RECORDING,
  /** Also an image, or a folder of them. */
  VIDEO;

  private static final int HEAD_BYTES = 1 << 16;

  /** Text that only one kind has, among the structured ones. The first that is found decides. */
  private record Mark(Kind kind, Pattern pattern) {
    Mark(Kind kind, String pattern) {
      this(kind, Pattern.compile(pattern));
    }
  }

  private static final List<Mark> MARKS =
      List.of(
          new Mark(MAP, "\"lineside-map\""),
          new Mark(ROUTE, "\"lineside-route\""),
          new Mark(
              MAP_SOURCE,
              "(?s)^.{0,8}OSMHeader|^\u001f|<osm[\\s>]|\"(Feature(Collection)?|LineString)\""),
          new Mark(
              CAMERA,
              "\"openlabel\"|" + key("camera_?[mM]atrix|image_width|distortion_model|mount")),
          new Mark(FRAME_TYPES, key("nid_frame_type|frame_types|steady")),
          new Mark(TRAIN, key("length_m|max_speed_kmh|brakes|cabs|base")));

  static Kind of(Path file) {
    if (Inventory.recognises(file)) {
      return RECORDING;
    }
    if (Files.isDirectory(file)) {
      return VIDEO;
    }
    InputFile.check(file, Long.MAX_VALUE);
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(
          file, "is a pipe or a device; save what it gives to a file first");
    }
    String head = head(file);
    boolean binary =
        head.chars().limit(4096).filter(c -> c < 9 || (c > 13 && c < 32)).count()
            > Math.min(head.length(), 4096) / 100;
    // A dashcam's video holds NMEA sentences too, so a container is recognised before a log.
    if (binary && isContainer(head)) {
      return VIDEO;
    }
    if (PositionLog.formatOf(head).isPresent()) {
      return POSITIONS;
    }
    return MARKS.stream()
        .filter(mark -> mark.pattern().matcher(head).find())
        .map(Mark::kind)
        .findFirst()
        .or(() -> binary ? Optional.of(VIDEO) : table(head))
        .orElseThrow(
            () ->
                new BadInputException(
                    file,
                    head.isBlank()
                        ? "the file is empty"
                        : "is no input of Lineside: not positions (NMEA, GPX, or CSV with time,latitude,longitude), odometry, balises,"
                            + " expected aspects, a map or its source, a route, frame types, a camera, a train, a video or a recording"));
  }

  static boolean isJson(Path file) {
    return head(file).stripLeading().startsWith("{");
  }

  /** MP4 and QuickTime, AVI, Matroska, and MPEG transport streams. */
  private static boolean isContainer(String head) {
    return head.startsWith("ftyp", 4)
        || head.startsWith("RIFF")
        || head.startsWith("\u001aE")
        || head.startsWith("G@");
  }

  private static Optional<Kind> table(String head) {
    if (BaliseCsv.recognises(head)) {
      return Optional.of(BALISES);
    }

    if (CsvTable.hasHeader(head, Column.of("vector"))) {
      return Optional.of(EXPECTED_ASPECTS);
    }
    if (OdometryLog.recognises(head)) {
      return Optional.of(ODOMETRY);
    }
    // The reader then names the column that is missing.
    boolean half =
        CsvTable.hasHeader(head, Column.of("latitude", "lat", "longitude", "lon", "lng"));
    return half ? Optional.of(POSITIONS) : Optional.empty();
  }

  /** A key of YAML or JSON. */
  private static String key(String names) {
    return "\\b(" + names + ")[\"']? ?:";
  }

  private static String head(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return TextFile.decode(in.readNBytes(HEAD_BYTES));
    } catch (IOException e) {
      throw new BadInputException(file, e);
    }
  }
}
