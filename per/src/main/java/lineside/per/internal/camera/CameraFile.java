package lineside.per.internal.camera;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import lineside.files.AtomicFile;
import lineside.files.BadInputException;
import lineside.files.Node;
import lineside.files.TextFile;
import lineside.per.internal.video.VideoInfo;

/** The camera file: ROS or OpenCV YAML with a {@code mount}, or OSDaR23's OpenLABEL. */
public final class CameraFile {
  /** Allows for sizes rounded to even numbers, such as 854x480 for 16:9. */
  private static final double ASPECT_TOLERANCE = 0.005;

  /** What a file holds. One straight from a lens calibration has no mount yet. */
  public record Content(Lens lens, Optional<Mount> mount, double clockOffsetS) {}

  private CameraFile() {}

  /** The camera, at the size that the file states. */
  public static Camera read(Path file) {
    return mounted(file, content(file));
  }

  /** The camera, scaled to the video. A video of another shape is refused. */
  public static Camera read(Path file, VideoInfo video) {
    return mounted(file, content(file, video));
  }

  /** What the file holds; of several cameras, the one that looks most nearly ahead. */
  public static Content content(Path file) {
    return cameras(file).get(0);
  }

  /** What the file holds, scaled to the video; of several cameras, the one nearest in shape. */
  public static Content content(Path file, VideoInfo video) {
    Content camera =
        cameras(file).stream()
            .min(Comparator.comparingDouble(each -> misfit(each.lens(), video)))
            .orElseThrow();
    return new Content(fitted(file, camera.lens(), video), camera.mount(), camera.clockOffsetS());
  }

  /** A camera scaled to pictures with square pixels, or refused in the name of its file. */
  public static Camera fitted(Path file, Camera camera, int width, int height) {
    var shape =
        new VideoInfo(
            width,
            height,
            1,
            1,
            OptionalLong.empty(),
            OptionalDouble.empty(),
            Optional.empty(),
            "");
    return new Camera(fitted(file, camera.lens(), shape), camera.mount(), camera.clockOffsetS());
  }

  /** A lens scaled to a video, or refused in the name of the file that it came from. */
  public static Lens fitted(Path file, Lens lens, VideoInfo video) {
    if (misfit(lens, video) > ASPECT_TOLERANCE) {
      boolean turned = (lens.width() > lens.height()) != (video.width() > video.height());
      throw new BadInputException(
          file,
          String.format(
              Locale.ROOT,
              "is for pictures of %dx%d, but the video's are %dx%d, another aspect ratio: they"
                  + " were %s; calibrate in the mode that the video was recorded in",
              lens.width(),
              lens.height(),
              video.width(),
              video.height(),
              turned ? "taken with the camera on its side" : "cropped or stretched"));
    }
    return lens.scaledTo(video.width(), video.height());
  }

  /** Writes the camera as ROS {@code camera_info} with its mount. */
  public static void write(Path file, Camera camera) {
    write(file, new Content(camera.lens(), Optional.of(camera.mount()), camera.clockOffsetS()));
  }

  /** Writes ROS {@code camera_info}, with the mount if there is one. */
  public static void write(Path file, Content content) {
    AtomicFile.write(file, CameraYaml.format(content));
  }

  /** A lens may have been calibrated on a video's stored pixels or on its square ones. */
  private static double misfit(Lens lens, VideoInfo video) {
    double stretch = (double) video.width() * lens.height() / video.height() / lens.width();
    return Math.min(Math.abs(stretch - 1), Math.abs(stretch / video.pixelAspect() - 1));
  }

  private static List<Content> cameras(Path file) {
    String text = TextFile.read(file);
    Node root = text.stripLeading().startsWith("{") ? Node.json(file, text) : Node.yaml(file, text);
    return root.has("openlabel")
        ? OpenLabelCameras.read(root.get("openlabel"))
        : List.of(CameraYaml.read(root));
  }

  private static Camera mounted(Path file, Content content) {
    if (content.mount().isEmpty()) {
      throw new BadInputException(
          file,
          "mount",
          "is missing; add it with height_m, right_m, yaw_right_deg, pitch_up_deg and"
              + " roll_clockwise_deg, or let `lineside calibrate` find it in a ride");
    }
    return new Camera(content.lens(), content.mount().get(), content.clockOffsetS());
  }
}
