package lineside.per.internal.video.live;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lineside.files.BadInputException;

/** Where live pictures come from. Its {@code toString} is safe to print. */
public sealed interface CameraSource {
  /**
   * Reads {@code rtsp://...}, {@code rtsp+udp://...}, {@code /dev/video0} or {@code v4l2:DEVICE}
   * with {@code ?size=1920x1080&rate=25&format=mjpeg}, or a video file's name. It opens nothing.
   *
   * @param base the folder that a relative file name starts from
   */
  static CameraSource parse(String text, Path base) {
    String source = text.strip();
    String lower = source.toLowerCase(Locale.ROOT);
    if (lower.matches("(?s)rtsp(\\+tcp|\\+udp)?://.*")) {
      return new Rtsp("rtsp" + source.substring(source.indexOf(':')), lower.startsWith("rtsp+udp"));
    }
    if (lower.startsWith("v4l2:") || source.startsWith("/dev/v")) {
      return V4l2.parse(source.replaceFirst("(?i)^v4l2:(//)?", ""));
    }
    try {
      Path file = base.resolve(source.replaceFirst("(?i)^file:(//)?", ""));
      // A mistyped address may hold a password, so it must not be quoted as a missing file.
      boolean addressLike = source.matches("(?is)(?!file:)(.*:/.*|.*[@=].*)");
      if (!source.isEmpty() && (!addressLike || Files.exists(file))) {
        return new File(file);
      }
    } catch (InvalidPathException e) {
      throw unknown();
    }
    throw unknown();
  }

  private static BadInputException unknown() {
    return new BadInputException(
        "this is no camera; write rtsp://HOST/PATH, rtsp+udp://HOST/PATH, /dev/video0, or the name"
            + " of a video file that exists");
  }

  /** A network camera. Some take their password in the path, so that is never shown either. */
  record Rtsp(String url, boolean overUdp) implements CameraSource {
    private static final Pattern FORM =
        Pattern.compile(
            "rtsp://(?:[^/?#\\s]*@)?([\\w.-]+|\\[[0-9A-Fa-f:.]+])(?::(\\d{1,5}))?(?:[/?][^@\\s]*)?");

    /** Checks that the host is beyond doubt. */
    public Rtsp {
      Matcher form = FORM.matcher(url);
      if (!form.matches() || (form.group(2) != null && Integer.parseInt(form.group(2)) > 0xFFFF)) {
        throw new BadInputException(
            "the camera's address is not rtsp://USER:PASSWORD@HOST:PORT/PATH; in a password or"
                + " path write / as %2F, ? as %3F, # as %23, @ as %40 and a space as %20");
      }
    }

    @Override
    public String toString() {
      return FORM.matcher(url)
          .replaceFirst(form -> form.group(2) == null ? "rtsp://$1" : "rtsp://$1:$2");
    }
  }

  /**
   * A Video4Linux device.
   *
   * @param options in FFmpeg's names; what is absent stays as the device has it
   */
  record V4l2(Path device, Map<String, String> options) implements CameraSource {
    private record Option(String name, String ffmpegName, String form) {}

    private static final Option[] OPTIONS = {
      new Option("size", "video_size", "[1-9]\\d{1,3}x[1-9]\\d{1,3}"),
      new Option("rate", "framerate", "[1-9]\\d{0,2}(\\.\\d+)?|[1-9]\\d{0,5}/[1-9]\\d{0,3}"),
      new Option("format", "input_format", "[a-z0-9_]+")
    };

    /** Copies the options. */
    public V4l2 {
      options = Map.copyOf(options);
    }

    private static V4l2 parse(String text) {
      String[] parts = text.split("[?&]", -1);
      if (!parts[0].matches("/[^\\x00]+")) {
        throw new BadInputException("a V4L2 camera needs its device, such as v4l2:/dev/video0");
      }
      Map<String, String> options = new HashMap<>();
      for (int i = 1; i < parts.length; i++) {
        String part = parts[i].toLowerCase(Locale.ROOT);
        for (Option option : OPTIONS) {
          if (part.matches(option.name() + "=(" + option.form() + ")")) {
            options.put(option.ffmpegName(), part.substring(option.name().length() + 1));
          }
        }
        if (options.size() < i) {
          throw new BadInputException(
              "'"
                  + parts[i]
                  + "' is wrong or repeated; write ?size=1920x1080&rate=25&format=mjpeg");
        }
      }
      return new V4l2(Path.of(parts[0]), options);
    }

    @Override
    public String toString() {
      return device.toString();
    }
  }

  /** A video that is played in real time. */
  record File(Path path) implements CameraSource {
    @Override
    public String toString() {
      return path.toString();
    }
  }
}
