package lineside.per.internal.camera;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lineside.files.Node;
import lineside.per.internal.camera.CameraFile.Content;
import lineside.per.internal.camera.Distortion.Model;

/** The keys of ROS's and OpenCV's calibration files, and the ones that Lineside adds. */
final class CameraYaml {
  private static final int VERSION = 1;
  private static final String VERSION_KEY = "lineside_camera_version";
  private static final String CLOCK_KEY = "clock_offset_s";

  private CameraYaml() {}

  static Content read(Node root) {
    Node matrix = either(root, "camera_matrix", "cameraMatrix", "K");
    if (!matrix.isPresent()) {
      throw root.error(
          "is not a camera file: it has no camera_matrix; `lineside calibrate` writes one");
    }
    if (root.get(VERSION_KEY).number(VERSION) != VERSION) {
      throw root.get(VERSION_KEY).error("is not " + VERSION + "; use a newer Lineside");
    }
    Node coefficients =
        either(root, "distortion_coefficients", "dist_coeffs", "distCoeffs", "dist_coeff", "D");
    refuseMisspelt(root, "dist", coefficients, "distortion_coefficients");
    refuseMisspelt(root, "clock", root.get(CLOCK_KEY), CLOCK_KEY);
    Lens lens =
        LensNodes.lens(
            either(root, "image_width", "width"),
            either(root, "image_height", "height"),
            matrix,
            LensNodes.distortion(model(root), coefficients));
    Optional<Mount> mount =
        Optional.of(root.get("mount")).filter(Node::isPresent).map(CameraYaml::mount);
    return new Content(lens, mount, root.get(CLOCK_KEY).number(0));
  }

  /** Other tools add keys freely, so only a near miss of an optional key can be refused. */
  private static void refuseMisspelt(Node root, String stem, Node expected, String name) {
    for (String key : root.keys()) {
      String lower = key.strip().toLowerCase(Locale.ROOT);
      boolean near = lower.startsWith(stem) && !lower.equals("distortion_model");
      if (near && !expected.isPresent() && root.has(key)) {
        throw root.get(key).error("is unknown; call it " + name);
      }
    }
  }

  private static Model model(Node root) {
    Node model = root.get("distortion_model");
    String otherwise = root.get("fisheye_model").bool(false) ? "fisheye" : "plumb_bob";
    return switch (model.text(otherwise).toLowerCase(Locale.ROOT)) {
      case "plumb_bob", "rational_polynomial", "radtan", "" -> Model.BROWN;
      case "equidistant", "fisheye" -> Model.FISHEYE;
      default -> throw model.error("is unknown; use plumb_bob, rational_polynomial or equidistant");
    };
  }

  private static Mount mount(Node mount) {
    mount.allowOnly(
        "height_m",
        "right_m",
        "yaw_right_deg",
        "pitch_up_deg",
        "roll_clockwise_deg",
        "uncertainty_deg");
    return new Mount(
        mount.get("height_m").numberIn(Mount.MIN_HEIGHT_M, Mount.MAX_HEIGHT_M),
        within(mount.get("right_m"), -Mount.MAX_RIGHT_M, Mount.MAX_RIGHT_M, 0),
        within(mount.get("yaw_right_deg"), -Mount.MAX_AIM_DEG, Mount.MAX_AIM_DEG, 0),
        within(mount.get("pitch_up_deg"), -Mount.MAX_AIM_DEG, Mount.MAX_AIM_DEG, 0),
        within(mount.get("roll_clockwise_deg"), -180, 180, 0),
        within(
            mount.get("uncertainty_deg"),
            0,
            Mount.MAX_UNCERTAINTY_DEG,
            Mount.DEFAULT_UNCERTAINTY_DEG));
  }

  private static double within(Node value, double min, double max, double otherwise) {
    return value.isPresent() ? value.numberIn(min, max) : otherwise;
  }

  private static Node either(Node root, String... keys) {
    return Stream.of(keys)
        .map(root::get)
        .filter(Node::isPresent)
        .findFirst()
        .orElse(root.get(keys[0]));
  }

  static String format(Content content) {
    Lens lens = content.lens();
    double[] k = lens.distortion().coefficients().stream().mapToDouble(value -> value).toArray();
    boolean fisheye = lens.distortion().model() == Model.FISHEYE;
    int count = fisheye ? 4 : k.length <= 5 ? 5 : k.length <= 8 ? 8 : 12;
    String model = fisheye ? "equidistant" : count == 5 ? "plumb_bob" : "rational_polynomial";
    double fx = lens.fx();
    double fy = lens.fy();
    return line(VERSION_KEY, VERSION)
        + line("image_width", lens.width())
        + line("image_height", lens.height())
        + "camera_name: cab\n"
        + matrix("camera_matrix", 3, fx, 0, lens.cx(), 0, fy, lens.cy(), 0, 0, 1)
        + ("distortion_model: " + model + "\n")
        + matrix("distortion_coefficients", 1, Arrays.copyOf(k, count))
        + matrix("rectification_matrix", 3, 1, 0, 0, 0, 1, 0, 0, 0, 1)
        + matrix("projection_matrix", 3, fx, 0, lens.cx(), 0, 0, fy, lens.cy(), 0, 0, 0, 1, 0)
        + content.mount().map(CameraYaml::format).orElse("")
        + (content.clockOffsetS() == 0 ? "" : line(CLOCK_KEY, content.clockOffsetS()));
  }

  private static String format(Mount mount) {
    return "mount:\n"
        + line("  height_m", mount.heightM())
        + line("  right_m", mount.rightM())
        + line("  yaw_right_deg", mount.yawRightDeg())
        + line("  pitch_up_deg", mount.pitchUpDeg())
        + line("  roll_clockwise_deg", mount.rollClockwiseDeg())
        + line("  uncertainty_deg", mount.uncertaintyDeg());
  }

  private static String matrix(String key, int rows, double... data) {
    return (key + ":\n")
        + line("  rows", rows)
        + line("  cols", (double) data.length / rows)
        + Arrays.stream(data)
            .mapToObj(CameraYaml::plain)
            .collect(Collectors.joining(", ", "  data: [", "]\n"));
  }

  private static String line(String key, double value) {
    return key + ": " + plain(value) + "\n";
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(12))
        .stripTrailingZeros()
        .toPlainString();
  }
}
