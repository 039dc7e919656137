package lineside.app.detect;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lineside.datasets.Label;
import lineside.datasets.scoring.LampMatching;
import lineside.files.TextFile;
import lineside.models.Models;
import lineside.per.internal.lamps.Box;
import lineside.per.internal.lamps.Detections;
import lineside.per.internal.lamps.LampDetector;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.picture.Region;
import lineside.per.internal.video.VideoSource;
import lineside.signalling.internal.frame.LampColour;
import lineside.testkit.SharedData;
import org.bytedeco.opencv.opencv_core.Mat;
import org.junit.jupiter.api.Test;

class MadridLampTest {
  @Test
  void theRedIsFoundInEveryPictureOfTheApproachAndNothingElseIsLitAroundIt() {
    Path ride = SharedData.path("data/rides/madrid");
    List<String[]> labels =
        TextFile.read(ride.resolve("lamps.csv"))
            .lines()
            .map(line -> line.split(",", -1))
            .filter(cells -> cells[2].equals("lamp"))
            .toList();
    LampFigures figures = LampFigures.NONE;
    try (VideoSource video = VideoSource.open(ride.resolve("cab.mp4"));
        LampDetector detector = LampDetector.load(Models.shipped())) {
      for (String[] cells : labels) {
        double[] n = Arrays.stream(cells, 4, 8).mapToDouble(Double::parseDouble).toArray();
        var lamp = new Box(n[0], n[1], n[2], n[3]);
        Box around = lamp.grown(40 + 2 * lamp.width());
        try (Picture picture = video.next().orElseThrow()) {
          Region region =
              Region.covering(
                      around.x(),
                      around.y(),
                      around.x() + around.width(),
                      around.y() + around.height())
                  .intersection(picture.bounds());
          try (Mat bgr = picture.bgr(region)) {
            Detections found =
                detector.inRegion(bgr, lamp.width()).confident().shifted(region.x(), region.y());
            figures =
                figures.plus(
                    LampMatching.of(
                        List.of(
                            new Label(Label.Kind.LAMP, "red", Optional.of(LampColour.RED), lamp)),
                        found.lamps()));
          }
        }
      }
    }
    System.out.println(figures);
    assertThat(figures.small().right() + figures.large().right()).isEqualTo(140);
    assertThat(figures.falseColoured()).isZero();
  }
}
