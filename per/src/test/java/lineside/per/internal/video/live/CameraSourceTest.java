package lineside.per.internal.video.live;

import static lineside.testkit.Programs.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import lineside.files.BadInputException;
import lineside.testkit.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CameraSourceTest {
  @TempDir Path folder;

  private CameraSource parse(String text) {
    return CameraSource.parse(text, folder);
  }

  @Test
  void eachKindIsKnownByItsSpelling() {
    assertThat(parse(" RTSP+UDP://[::1]:8554/cab "))
        .isEqualTo(new CameraSource.Rtsp("rtsp://[::1]:8554/cab", true));
    assertThat(parse("/dev/video2?size=1920x1080&rate=30000/1001&format=MJPEG"))
        .isEqualTo(
            new CameraSource.V4l2(
                Path.of("/dev/video2"),
                Map.of(
                    "video_size",
                    "1920x1080",
                    "framerate",
                    "30000/1001",
                    "input_format",
                    "mjpeg")));
    assertThat(parse("ride 08:15.mp4"))
        .isEqualTo(new CameraSource.File(folder.resolve("ride 08:15.mp4")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rtsp://admin:s3cret@localhost:554/cab",
        "rtsp://admin:s3c@ret@localhost:554",
        "rtsp://localhost:554/user=admin&password=s3cret",
        "rtsp://localhost:554?token=s3cret"
      })
  void onlyHostAndPortAreEverShown(String url) {
    assertThat(parse(url)).hasToString("rtsp://localhost:554");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rtsp://admin:12/s3cret@localhost/cab",
        "rtsp://admin:s3cret/cab",
        "rtsp:/admin:s3cret@localhost/cab",
        "admin:s3cret@localhost/cab",
        "http://admin:s3cret@localhost/cab",
        "rtsp://localhost:99999/s3cret",
        "/dev/video0?size=large",
        "/dev/video0?rate=25&rate=30",
        "v4l2:",
        ""
      })
  void aMistakeIsRefusedWithoutQuotingThePassword(String text) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageNotContaining("s3cret");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aMissingDeviceIsTriedAgainAndOneThatCannotCaptureSaysSo() throws Exception {
    // Debian's ffmpeg brings the system libraries that the bundled device library needs.
    Programs.path("ffmpeg", "ffmpeg");
    Path device = folder.resolve("video0");
    CameraSource source = parse("v4l2:" + device + "?size=1280x720&rate=25&format=yuyv422");
    try (LiveCamera camera = LiveCamera.start(source, CameraOptions.DEFAULT, () -> 0)) {
      await("the missing device", () -> camera.status().summary().contains("no such device"));
      Files.createFile(device);
      await("the driver's refusal", () -> camera.status().summary().contains("cannot capture"));
    }
  }
}
