package lineside.per.internal.video;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.picture.Region;
import org.bytedeco.opencv.global.opencv_core;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Scalar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Mp4WriterTest {
  @TempDir Path folder;

  private static Mat amber(int width, int height) {
    return new Mat(height, width, opencv_core.CV_8UC3, new Scalar(20, 170, 240, 0));
  }

  @Test
  void timesStartAndColourComeBack() {
    Path file = folder.resolve("Führerstand 100%d.mp4");
    Instant start = Instant.parse("2024-05-14T08:00:00.250Z");
    double[] times = {0, 0.04, 0.2, 0.21, 1.5};
    try (Mp4Writer writer = Mp4Writer.create(file, 161, 91, 25, Optional.of(start));
        Mat amber = amber(161, 91)) {
      for (double timeS : times) {
        writer.write(amber, timeS);
      }
      writer.finish();
    }
    try (VideoSource video = VideoSource.open(file)) {
      assertThat(video.info().start()).contains(start);
      assertThat(video.info().frames()).hasValue(5);
      assertThat(video.info().codec()).isEqualTo("h264");
      assertThat(video.info().width()).isEqualTo(160);
      for (double timeS : times) {
        try (Picture picture = video.next().orElseThrow();
            Mat pixel = picture.bgr(new Region(41, 33, 1, 1))) {
          assertThat(picture.timeS()).isCloseTo(timeS, within(1e-4));
          assertThat(pixel.data().get(0) & 0xFF).isCloseTo(20, within(5));
          assertThat(pixel.data().get(1) & 0xFF).isCloseTo(170, within(5));
          assertThat(pixel.data().get(2) & 0xFF).isCloseTo(240, within(5));
        }
      }
      assertThat(video.next()).isEmpty();
      assertThat(video.warnings()).isEmpty();
    }
  }

  @Test
  void anUnfinishedVideoLeavesNoFile() {
    try (Mp4Writer writer =
            Mp4Writer.create(folder.resolve("a.mp4"), 64, 48, 25, Optional.empty());
        Mat amber = amber(64, 48)) {
      writer.write(amber, 1);
      assertThatThrownBy(() -> writer.write(amber, 1)).hasMessageContaining("does not advance");
    }
    assertThat(folder).isEmptyDirectory();
  }
}
