package lineside.per.internal.camera;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lineside.files.Node;
import lineside.per.internal.camera.CameraFile.Content;

/** The colour cameras of an OSDaR23 file. Its axes: x forward, y left, z up from the rail top. */
final class OpenLabelCameras {
  /** The rig was surveyed, but the vehicle sways on its springs. */
  private static final double UNCERTAINTY_DEG = 1;

  private OpenLabelCameras() {}

  /** At least one camera; first the one that looks most nearly ahead. */
  static List<Content> read(Node root) {
    Node streams = root.get("streams");
    List<Content> cameras = new ArrayList<>();
    for (String name : streams.keys()) {
      Node pinhole = streams.get(name).get("stream_properties").get("intrinsics_pinhole");
      if (pinhole.isPresent() && !name.toLowerCase(Locale.ROOT).startsWith("ir_")) {
        Lens lens =
            LensNodes.lens(
                pinhole.get("width_px"),
                pinhole.get("height_px"),
                pinhole.get("camera_matrix"),
                LensNodes.distortion(Distortion.Model.BROWN, pinhole.get("distortion_coeffs")));
        Node pose = root.get("coordinate_systems").get(name).get("pose_wrt_parent");
        cameras.add(new Content(lens, Optional.of(mount(pose)), 0));
      }
    }
    if (cameras.isEmpty()) {
      throw streams.error("holds no colour camera with intrinsics_pinhole");
    }
    cameras.sort(Comparator.comparing(each -> Math.abs(each.mount().orElseThrow().yawRightDeg())));
    return cameras;
  }

  private static Mount mount(Node pose) {
    double[] place = LensNodes.numbers(pose.get("translation"));
    double[] q = LensNodes.numbers(pose.get("quaternion"));
    if (place.length != 3 || q.length != 4 || place[2] <= 0) {
      throw pose.error("expected a translation (x, y, z) above the rails and a quaternion");
    }
    double x = q[0];
    double y = q[1];
    double z = q[2];
    double w = q[3];
    if (Math.abs(x * x + y * y + z * z + w * w - 1) > 0.01) {
      throw pose.get("quaternion").error("does not have length 1");
    }
    double yawLeft = Math.atan2(2 * (w * z + x * y), 1 - 2 * (y * y + z * z));
    double pitchDown = Math.asin(Math.max(-1, Math.min(1, 2 * (w * y - z * x))));
    double roll = Math.atan2(2 * (w * x + y * z), 1 - 2 * (x * x + y * y));
    return new Mount(
        place[2],
        -place[1],
        -Math.toDegrees(yawLeft),
        -Math.toDegrees(pitchDown),
        Math.toDegrees(roll),
        UNCERTAINTY_DEG);
  }
}
