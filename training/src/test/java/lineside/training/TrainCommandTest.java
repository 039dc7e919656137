package lineside.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bytedeco.opencv.global.opencv_core.CV_8UC3;
import static org.bytedeco.opencv.global.opencv_imgcodecs.imwrite;
import static org.bytedeco.opencv.global.opencv_imgproc.LINE_AA;
import static org.bytedeco.opencv.global.opencv_imgproc.circle;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import lineside.files.Node;
import lineside.models.ModelKind;
import lineside.models.Models;
import lineside.models.StoredModel;
import lineside.per.internal.lamps.LampDetector;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Point;
import org.bytedeco.opencv.opencv_core.Scalar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainCommandTest {
  @TempDir Path folder;
  private final StringWriter err = new StringWriter();

  @Test
  void theSameSeedGivesTheSameModelWhichTheDetectorLoads() {
    for (String name : List.of("first", "again")) {
      assertThat(train("--steps", 2, "--seed", 7, "--out", folder.resolve(name))).isZero();
    }
    assertThat(train("--steps", 2, "--seed", 8, "--out", folder.resolve("other"))).isZero();

    assertThat(lamps("first").onnx())
        .isEqualTo(lamps("again").onnx())
        .isNotEqualTo(lamps("other").onnx());
    try (LampDetector untrained = LampDetector.load(Models.in(folder.resolve("first")));
        var picture = new Mat(64, 64, CV_8UC3, new Scalar(90.0))) {
      assertThat(untrained.inPicture(picture).lamps()).isEmpty();
    }
  }

  @Test
  void aNetworkLearns() {
    assertThat(train("--network", "indicators", "--steps", 1, "--out", folder.resolve("a")))
        .isZero();
    assertThat(train("--network", "indicators", "--steps", 70, "--out", folder.resolve("b")))
        .isZero();
    assertThat(indicatorLoss("b")).isLessThan(0.97 * indicatorLoss("a"));
  }

  @Test
  void fineTuningOnOwnPicturesKeepsTheModelsHistory() throws IOException {
    Path set = Files.createDirectories(folder.resolve("depot"));
    try (var picture = new Mat(240, 320, CV_8UC3, new Scalar(40, 40, 40, 0))) {
      circle(picture, new Point(100, 80), 4, new Scalar(30, 30, 255, 0), -1, LINE_AA, 0);
      imwrite(set.resolve("1.png").toString(), picture);
    }
    Files.writeString(
        set.resolve("labels.json"),
        """
        {"images": [{"id": 1, "file_name": "1.png"}], "categories": [{"id": 1, "name": "red"}],
         "annotations": [{"image_id": 1, "category_id": 1, "bbox": [96, 76, 9, 9]}]}""");

    assertThat(train(set, "--steps", 2, "--out", folder.resolve("tuned"))).isZero();

    List<Node> before = Models.shipped().read(ModelKind.LAMPS).card().get("training").items();
    List<Node> after = lamps("tuned").card().get("training").items();
    assertThat(after).hasSize(before.size() + 1);
    assertThat(after.get(before.size()).get("pictures").get("depot").number()).isEqualTo(2);
  }

  @Test
  void aMissingFolderOfPicturesIsNamed() {
    assertThat(train("--images", folder.resolve("nowhere"), "--out", folder)).isEqualTo(2);
    assertThat(err.toString()).contains("nowhere").doesNotContain("\tat ");
  }

  private double indicatorLoss(String name) {
    return Models.in(folder.resolve(name))
        .read(ModelKind.INDICATORS)
        .card()
        .get("figures")
        .get("loss_on_new_crops")
        .number();
  }

  private StoredModel lamps(String name) {
    return Models.in(folder.resolve(name)).read(ModelKind.LAMPS);
  }

  private int train(Object... args) {
    return TrainCommand.commandLine()
        .setOut(new PrintWriter(new StringWriter()))
        .setErr(new PrintWriter(err, true))
        .execute(Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
  }
}
