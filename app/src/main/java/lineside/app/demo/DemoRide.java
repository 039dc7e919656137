package lineside.app.demo;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lineside.files.AtomicFile;
import lineside.files.BadInputException;
import lineside.maps.DigitalMap;
import lineside.maps.file.MapFile;
import lineside.maps.file.MapImport;
import lineside.per.internal.camera.CameraFile;

/** The files of the built-in ride, in one folder. */
public record DemoRide(Path folder) {
  static final Instant START = Instant.parse("2025-06-12T09:30:00Z");

  private static final double PICTURES_PER_S = 8;
  private static final String NOTE =
      "This ride is rendered by \"lineside demo\", which may replace it.\n";

  /** Where the camera is this late in a film depends on all of the line and the drive before. */
  private static final double MARKED_S = 170;

  /** Writes every file, replacing those of an earlier demo. Progress goes to {@code err}. */
  public static DemoRide write(Path folder, PrintWriter err) {
    return write(folder, PICTURES_PER_S, err);
  }

  static DemoRide write(Path folder, double picturesPerS, PrintWriter err) {
    var ride = new DemoRide(folder);
    ride.claimFolder();
    ride.film(DemoVideo.of(ride.writeLogs(), picturesPerS, Double.POSITIVE_INFINITY), err);
    return ride;
  }

  /** The same for playing live. It films no more than is played, and nothing a second time. */
  static DemoRide forLive(Path folder, double seconds, PrintWriter err) {
    var ride = new DemoRide(folder);
    String before = ride.claimFolder();
    ride.filmUnlessThere(DemoVideo.of(ride.writeLogs(), PICTURES_PER_S, seconds), before, err);
    return ride;
  }

  private DemoDrive writeLogs() {
    DemoDrive drive = DemoDrive.drive();
    DigitalMap map = writeMap(DemoSite.geoJson());
    CameraFile.write(camera(), DemoCamera.asMeasured());
    AtomicFile.write(positions(), DemoLogs.nmea(drive.journey(), START));
    AtomicFile.write(balises(), DemoLogs.balises(drive.journey(), map));
    return drive;
  }

  DigitalMap writeMap(String geoJson) {
    AtomicFile.write(site(), geoJson);
    DigitalMap map = MapImport.standard().read(site());
    MapFile.write(map, map());
    return map;
  }

  /** Keeps a video that the earlier note vouches for, if it is of this film and long enough. */
  void filmUnlessThere(DemoVideo.Film film, String noteBefore, PrintWriter err) {
    Matcher filmed = Pattern.compile("(\\d{1,9})" + Pattern.quote(mark(film))).matcher(noteBefore);
    if (filmed.find() && Integer.parseInt(filmed.group(1)) >= film.pictures()) {
      AtomicFile.write(note(), noteBefore);
    } else {
      film(film, err);
    }
  }

  private void film(DemoVideo.Film film, PrintWriter err) {
    DemoVideo.write(video(), film, START, err);
    AtomicFile.write(note(), NOTE + film.pictures() + mark(film));
  }

  /** Tells this film from another release's, and its file from one that was replaced or cut. */
  private String mark(DemoVideo.Film film) {
    String subject = film.optics() + " " + film.ratePerS() + film.shotAt().apply(MARKED_S);
    return " pictures, %s bytes, film %s\n"
        .formatted(video().toFile().length(), Integer.toHexString(subject.hashCode()));
  }

  /**
   * The files have ordinary names, which a real recording in this folder may have too.
   *
   * @return the note of an earlier demo, or nothing
   */
  String claimFolder() {
    for (Path file : List.of(video(), positions(), site(), map(), camera(), balises(), config())) {
      if (Files.exists(file) && !Files.exists(note())) {
        throw new BadInputException(
            file, "is not from a demo and would be replaced; give another --out");
      }
    }
    try {
      String before =
          Files.exists(note()) ? Files.readString(note(), StandardCharsets.ISO_8859_1) : "";
      AtomicFile.write(note(), NOTE);
      return before;
    } catch (IOException e) {
      throw new BadInputException(note(), e);
    }
  }

  private Path note() {
    return folder.resolve("RENDERED.txt");
  }

  /** The CONFIG that plays the ride live. */
  Path config() {
    return folder.resolve("live.yaml");
  }

  public Path video() {
    return folder.resolve("cab.mp4");
  }

  public Path positions() {
    return folder.resolve("positions.nmea");
  }

  public Path site() {
    return folder.resolve("site.geojson");
  }

  public Path map() {
    return folder.resolve("map.json");
  }

  public Path camera() {
    return folder.resolve("camera.yaml");
  }

  public Path balises() {
    return folder.resolve("balises.csv");
  }
}
