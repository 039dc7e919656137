package lineside.app.calibrate;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import lineside.files.AtomicFile;
import lineside.files.BadInputException;
import lineside.localization.logs.PositionLog;
import lineside.localization.logs.Timestamps;
import lineside.per.internal.camera.Camera;
import lineside.per.internal.camera.CameraFile;
import lineside.per.internal.camera.CameraFile.Content;
import lineside.per.internal.camera.Lens;
import lineside.per.internal.camera.Mount;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code lineside calibrate}. */
@Command(
    name = "calibrate",
    sortOptions = false,
    description = {
      "Find a camera's lens, its mount and its clock offset, and write the camera file.",
      "The lens comes from one of --chessboard, --fov and --camera; the mount from the rails in"
          + " --video; the clock from the motion in --video and --positions.",
      "Exit status 1: the file is written, but the ride does not settle the clock."
    },
    footer = {
      "%nExamples:",
      "  lineside calibrate --fov 65 --video cab.mp4 --positions ride.gpx -o camera.yaml",
      "  lineside calibrate --chessboard board.mp4 -o lens.yaml",
      "  lineside calibrate --camera lens.yaml --video cab.mp4 -o camera.yaml"
    })
public final class CalibrateCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--chessboard",
      paramLabel = "B",
      description = "A video, or a folder of images, of a chessboard of any size.")
  private @Nullable Path chessboard;

  @Option(
      names = "--fov",
      paramLabel = "DEG",
      description = "The video's field of view from left to right, for a lens that bends no lines.")
  private @Nullable Double fovDeg;

  @Option(names = "--camera", paramLabel = "C", description = "A camera file that has the lens.")
  private @Nullable Path cameraFile;

  @Option(
      names = "--video",
      paramLabel = "V",
      description = "A ride: a video or a folder of images.")
  private @Nullable Path video;

  @Option(names = "--fps", paramLabel = "RATE", description = "Pictures a second, for a folder.")
  private @Nullable Double fps;

  @Option(names = "--gauge", paramLabel = "M", description = "In metres; 1.435 by default.")
  private double gaugeM = 1.435;

  @Option(names = "--keep-mount", description = "Take the mount from --camera, not from the ride.")
  private boolean keepMount;

  @Option(names = "--positions", paramLabel = "P", description = "The ride's NMEA, GPX or CSV log.")
  private @Nullable Path positions;

  @Option(
      names = "--video-start",
      paramLabel = "TIME",
      description =
          "When the first picture was taken by the camera's clock, if the video lacks it.")
  private @Nullable String videoStart;

  @Option(
      names = {"-o", "--out"},
      required = true,
      paramLabel = "FILE",
      description = "The camera file to write.")
  private Path target = Path.of("");

  @Override
  public Integer call() {
    checkOptions();
    PrintWriter out = spec.commandLine().getOut();
    Optional<Instant> givenStart = Optional.ofNullable(videoStart).map(CalibrateCommand::instant);
    Optional<PositionLog> log = Optional.ofNullable(positions).map(PositionLog::read);
    log.ifPresent(read -> read.warnings().forEach(line -> err().println("warning: " + line)));
    OptionalDouble rate = fps == null ? OptionalDouble.empty() : OptionalDouble.of(fps);
    Optional<Footage> ride = Optional.ofNullable(video).map(path -> new Footage(path, rate, err()));
    Content known = known(ride, out);
    if (ride.isEmpty()) {
      return write(known, true);
    }
    Lens lens = known.lens();
    Mount mount = keepMount ? kept(known) : MountStep.run(ride.get(), lens, gaugeM, out);
    OptionalDouble offsetS = OptionalDouble.of(known.clockOffsetS());
    if (log.isPresent()) {
      Optional<Instant> start = givenStart.or(ride.get().info()::start);
      offsetS = ClockStep.run(ride.get(), new Camera(lens, mount), gaugeM, log.get(), start, out);
    }
    Content result = new Content(lens, Optional.of(mount), offsetS.orElse(known.clockOffsetS()));
    return write(result, offsetS.isPresent());
  }

  private void checkOptions() {
    require(
        Stream.of(chessboard, fovDeg, cameraFile).filter(Objects::nonNull).count() == 1,
        "give the lens with exactly one of --chessboard, --fov and --camera");
    require(
        video != null || (chessboard != null && positions == null),
        "give a ride with --video; only --chessboard works without one");
    require(fovDeg == null || (fovDeg >= 3 && fovDeg <= 150), "--fov must be 3 to 150 degrees");
    require(gaugeM >= 0.5 && gaugeM <= 2, "--gauge must be 0.5 to 2 metres, such as 1.435");
    require(
        Stream.of(chessboard, video, positions)
            .filter(Objects::nonNull)
            .noneMatch(
                in -> in.toAbsolutePath().normalize().equals(target.toAbsolutePath().normalize())),
        "--out would overwrite a recording; name a new file, such as camera.yaml");
    // Finds an unwritable place before minutes of work.
    AtomicFile.begin(target).close();
  }

  /** The lens, fitted to the ride's pictures, and whatever else the camera file has. */
  private Content known(Optional<Footage> ride, PrintWriter out) {
    if (cameraFile != null) {
      return CameraFile.content(cameraFile, ride.orElseThrow().info());
    }
    Lens lens;
    if (chessboard != null) {
      Path board = chessboard;
      Lens own = LensStep.run(new Footage(board, OptionalDouble.of(1), err()), out);
      lens = ride.map(each -> CameraFile.fitted(board, own, each.info())).orElse(own);
    } else {
      var info = ride.orElseThrow().info();
      lens = Lens.ofFieldOfView(info.width(), info.height(), Objects.requireNonNull(fovDeg));
      out.printf(Locale.ROOT, "Lens, from the field of view: focal length %.1f px%n", lens.fx());
    }
    return new Content(lens, Optional.empty(), 0);
  }

  private static Mount kept(Content known) {
    return known
        .mount()
        .orElseThrow(() -> new BadInputException("--keep-mount needs a --camera with a mount"));
  }

  private int write(Content content, boolean complete) {
    CameraFile.write(target, content);
    String rest = content.mount().isPresent() ? "" : "; add the mount with --camera and --video";
    spec.commandLine().getOut().println("Wrote " + target + rest);
    return complete ? 0 : 1;
  }

  private PrintWriter err() {
    return spec.commandLine().getErr();
  }

  private static Instant instant(String text) {
    try {
      return Timestamps.parse(text);
    } catch (DateTimeException e) {
      throw new BadInputException("--video-start: " + e.getMessage());
    }
  }

  private static void require(boolean holds, String mend) {
    if (!holds) {
      throw new BadInputException(mend);
    }
  }
}
