package lineside.app.run;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The files of a recorded ride, as they are named on the command line. */
final class RideOptions {
  @Option(
      names = "--video",
      paramLabel = "V",
      description = "The cab video, or a folder of images with --fps.")
  Path video;

  @Option(names = "--positions", paramLabel = "P", description = "NMEA, GPX or CSV.")
  Path positions;

  @Option(names = "--map", paramLabel = "M", description = "From lineside map import.")
  Path map;

  @Option(
      names = "--camera",
      paramLabel = "C",
      description = "The camera's lens and mount (docs/camera.md).")
  Path camera;

  @Option(
      names = "--fps",
      paramLabel = "RATE",
      description = "Pictures a second, for a folder of images.")
  @Nullable Double fps;

  @Option(
      names = "--video-start",
      paramLabel = "TIME",
      description = "When the first picture was taken, such as 2024-05-14T08:00:00.4Z.")
  @Nullable String videoStart;

  @Option(
      names = "--clock-offset",
      paramLabel = "S",
      description = "Seconds to add to the video's clock, in place of the camera file's.")
  @Nullable Double clockOffsetS;

  @Option(names = "--odometry", paramLabel = "CSV", description = "time_s,distance_m,speed_mps")
  @Nullable Path odometry;

  @Option(names = "--balises", paramLabel = "CSV", description = "time_s,hex")
  @Nullable Path balises;

  @Option(
      names = "--expected",
      paramLabel = "CSV",
      description = "time_s,signal,vector,safe: these signals count only where the camera agrees.")
  @Nullable Path expected;

  @Option(
      names = "--route",
      paramLabel = "FILE",
      description = "From lineside map route; without it the route is found from the positions.")
  @Nullable Path route;
}
