package lineside.per.internal.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import lineside.files.AtomicFile;
import lineside.files.BadInputException;
import lineside.per.internal.video.VideoInfo;
import lineside.testkit.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CameraFileTest {
  private static final String LENS =
      """
      %YAML:1.0
      ---
      image_width: 1920
      image_height: 1080
      camera_matrix: !!opencv-matrix
         rows: 3
         cols: 3
         dt: d
         data: [ 1.5e+03, 0., 959.5, 0., 1500., 539.5, 0., 0., 1. ]
      """;
  private static final String MOUNTED = LENS + "mount: {height_m: 2.5, yaw_right_deg: -2}\n";

  @TempDir Path folder;

  private Path file(String text) {
    Path file = folder.resolve("camera.yaml");
    AtomicFile.write(file, text);
    return file;
  }

  private static VideoInfo video(int width, int height, double pixelAspect) {
    return new VideoInfo(
        width,
        height,
        pixelAspect,
        25,
        OptionalLong.empty(),
        OptionalDouble.empty(),
        Optional.empty(),
        "h264");
  }

  private void assertRefused(String text, String message) {
    assertThatThrownBy(() -> CameraFile.read(file(text)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("camera.yaml", message);
  }

  @Test
  void whatIsWrittenIsReadBack() {
    for (Distortion.Model model : Distortion.Model.values()) {
      Lens lens = new Lens(1280, 720, 900, 901, 633.2, 350, new Distortion(model, -0.2, 1e-5));
      Camera camera = new Camera(lens, new Mount(2.9, -0.4, 1.5, -3, 0.25, 0.8), -7217.96);
      CameraFile.write(folder.resolve("out.yaml"), camera);
      assertThat(CameraFile.read(folder.resolve("out.yaml"))).isEqualTo(camera);
    }
  }

  @Test
  void aVideoAtHalfTheSizeHalvesTheIntrinsics() {
    Camera camera = CameraFile.read(file(MOUNTED), video(960, 540, 1));
    assertThat(camera.lens().fx()).isEqualTo(750);
    assertThat(camera.lens().cx()).isEqualTo(479.5);
    assertThat(camera.mount()).isEqualTo(new Mount(2.5, 0, -2, 0, 0, 3));
  }

  @Test
  void anotherAspectRatioIsRefusedWithItsCause() {
    assertThatThrownBy(() -> CameraFile.read(file(MOUNTED), video(1440, 1080, 1)))
        .hasMessageContainingAll("1920x1080", "1440x1080", "cropped");
    assertThatThrownBy(() -> CameraFile.read(file(MOUNTED), video(1080, 1920, 1)))
        .hasMessageContaining("on its side");
  }

  @Test
  void aLensCalibratedOnWidePixelsFitsTheStretchedVideo() {
    Path file = file(MOUNTED.replace("1920", "1440").replace("1.5e+03", "1125"));
    assertThat(CameraFile.read(file, video(1920, 1080, 4 / 3.0)).lens().fx())
        .isCloseTo(1500, within(1e-9));
  }

  @Test
  void faultsAreNamed() {
    assertRefused(LENS, "mount: is missing");
    assertRefused("name: cab", "not a camera file");
    assertRefused(MOUNTED.replace("yaw_right_deg", "yaw_deg"), "yaw_deg");
    assertRefused(MOUNTED.replace("2.5", "250"), "mount.height_m");
    assertRefused(MOUNTED.replace("1500.", "8"), "millimetres");
    assertRefused(MOUNTED + "distortion: [0.1, 0, 0, 0]", "distortion_coefficients");
    assertRefused(MOUNTED + "clock_offset: 18", "clock_offset_s");
    assertRefused(MOUNTED + "distortion_coefficients: [0.1, 0, 0]", "3 numbers");
    assertRefused(MOUNTED + "lineside_camera_version: 2", "newer");
  }

  @Test
  void anOpenLabelCameraTurnedLeftAndDown() {
    // 20 degrees about z (up), then 10 about y (left).
    Path file =
        file(
            """
            {"openlabel": {
              "coordinate_systems": {"cam": {"pose_wrt_parent": {"translation": [0, 0.2, 2],
                "quaternion": [-0.015134, 0.085832, 0.172987, 0.981060]}}},
              "streams": {"cam": {"stream_properties": {"intrinsics_pinhole": {
                "camera_matrix": [900, 0, 400, 0, 0, 900, 300, 0, 0, 0, 1, 0],
                "width_px": 800, "height_px": 600}}}}}}
            """);
    Mount mount = CameraFile.read(file).mount();
    assertThat(mount.rightM()).isEqualTo(-0.2);
    assertThat(mount.yawRightDeg()).isCloseTo(-20, within(0.01));
    assertThat(mount.pitchUpDeg()).isCloseTo(-10, within(0.01));
    assertThat(mount.rollClockwiseDeg()).isCloseTo(0, within(0.01));
  }

  @Test
  void realFilesOfRosOpenCvAndOsdar() {
    Path real = SharedData.path("data/calibration");
    assertThat(CameraFile.content(real.resolve("ros.yaml")).lens().fy()).isEqualTo(1169.01);
    assertThat(CameraFile.content(real.resolve("opencv.yml")).lens().distortion().coefficients())
        .hasSize(5);
    Camera centre = CameraFile.read(real.resolve("osdar23-openlabel.json"), video(2464, 1600, 1));
    assertThat(centre.lens().fx()).isCloseTo(4609.47, within(0.01));
    assertThat(centre.mount().heightM()).isEqualTo(2.05432);
  }
}
