package lineside.app.detect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bytedeco.opencv.global.opencv_core.CV_8UC3;
import static org.bytedeco.opencv.global.opencv_imgcodecs.imwrite;
import static org.bytedeco.opencv.global.opencv_imgproc.LINE_AA;
import static org.bytedeco.opencv.global.opencv_imgproc.circle;
import static org.bytedeco.opencv.global.opencv_imgproc.rectangle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lineside.app.Cli;
import lineside.files.Node;
import lineside.per.internal.video.Mp4Writer;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Point;
import org.bytedeco.opencv.opencv_core.Scalar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DetectCommandTest {
  @TempDir Path folder;

  @Test
  void aFolderGivesALinePerPictureAndAnnotatedCopies() throws IOException {
    Path frames = Files.createDirectory(folder.resolve("frames"));
    imwrite(frames.resolve("10.png").toString(), signal(false));
    imwrite(frames.resolve("9.png").toString(), signal(true));

    Cli cli = Cli.run("detect", frames, "--annotate", folder.resolve("seen"));

    List<Node> lines = lines(cli);
    assertThat(cli.status()).isZero();
    assertThat(lines)
        .extracting(line -> line.get("image").text())
        .containsExactly("9.png", "10.png");
    Node lamp = lines.get(0).get("lamps").items().get(0);
    assertThat(lamp.get("colour").text()).isEqualTo("red");
    assertThat(lamp.get("box").items().get(0).number()).isCloseTo(76, within(2.0));
    assertThat(lines.get(0).get("frames").items().get(0).get("lamps").items()).hasSize(1);
    assertThat(lines.get(1).get("lamps").items()).isEmpty();
    assertThat(folder.resolve("seen/9.detected.jpg")).isNotEmptyFile();
  }

  @Test
  void aVideoGivesALinePerFrameWithItsTime() {
    Path video = folder.resolve("cab.mp4");
    try (Mp4Writer writer = Mp4Writer.create(video, 160, 128, 10, Optional.empty(), 1_000_000)) {
      for (int i = 0; i < 4; i++) {
        writer.write(signal(i >= 2), i / 10.0);
      }
      writer.finish();
    }

    List<Node> lines = lines(Cli.run("detect", video, "--annotate", folder));

    assertThat(lines)
        .extracting(line -> line.get("lamps").items().size())
        .containsExactly(0, 0, 1, 1);
    assertThat(lines.get(3).get("frame").number()).isEqualTo(3);
    assertThat(lines.get(3).get("time_s").number()).isEqualTo(0.3);
    assertThat(folder.resolve("cab.detected.mp4")).isNotEmptyFile();
  }

  @Test
  void aBrokenPictureIsNamedAndTheOthersAreStillRead() throws IOException {
    Files.writeString(folder.resolve("1.jpg"), "not a picture");
    imwrite(folder.resolve("2.png").toString(), signal(true));

    Cli cli = Cli.run("detect", folder);

    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.err()).contains("1.jpg");
    assertThat(lines(cli)).hasSize(1);
  }

  @Test
  void aMissingPathIsNamedBeforeAnyWork() {
    Cli cli = Cli.run("detect", folder.resolve("nowhere"));
    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.err()).contains("nowhere");
  }

  static List<Node> lines(Cli cli) {
    return cli.out().lines().map(line -> Node.json(Path.of("output"), line)).toList();
  }

  private static Mat signal(boolean lit) {
    var picture = new Mat(128, 160, CV_8UC3, new Scalar(215, 185, 160, 0));
    rectangle(
        picture, new Point(79, 60), new Point(82, 127), new Scalar(110, 110, 110, 0), -1, 8, 0);
    rectangle(picture, new Point(70, 30), new Point(90, 76), new Scalar(28, 28, 28, 0), -1, 8, 0);
    for (int y = 40; y < 70; y += 13) {
      circle(
          picture,
          new Point(80, y),
          4,
          lit && y == 40 ? new Scalar(50, 45, 255, 0) : new Scalar(45, 45, 45, 0),
          -1,
          LINE_AA,
          0);
    }
    return picture;
  }
}
