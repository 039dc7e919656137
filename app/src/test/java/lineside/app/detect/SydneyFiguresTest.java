package lineside.app.detect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lineside.app.Cli;
import lineside.datasets.CocoFile;
import lineside.datasets.LabelledPicture;
import lineside.datasets.scoring.LampMatching;
import lineside.files.Node;
import lineside.per.internal.lamps.Box;
import lineside.per.internal.lamps.SeenLamp;
import lineside.signalling.internal.frame.LampColour;
import lineside.testkit.SharedData;
import org.junit.jupiter.api.Test;

/** Holds the figures of docs/models.md. {@code -Dsydney.every=1} measures all 509 pictures. */
class SydneyFiguresTest {
  private static final int EVERY = Integer.getInteger("sydney.every", 5);

  @Test
  void realCabFramesAreReadWithNoRedTakenForLess() {
    List<LabelledPicture> all =
        CocoFile.read(SharedData.path("data/images/test/sydney/labels.json"));
    List<LabelledPicture> pictures =
        IntStream.range(0, all.size()).filter(i -> i % EVERY == 0).mapToObj(all::get).toList();

    Cli cli =
        Cli.run(
            Stream.concat(Stream.of("detect"), pictures.stream().map(LabelledPicture::file))
                .toArray());

    List<Node> lines = DetectCommandTest.lines(cli);
    assertThat(lines).hasSameSizeAs(pictures);
    LampFigures figures = LampFigures.NONE;
    for (int i = 0; i < pictures.size(); i++) {
      figures =
          figures.plus(
              LampMatching.of(
                  pictures.get(i).labels(),
                  lines.get(i).get("lamps").items().stream()
                      .map(SydneyFiguresTest::lamp)
                      .toList()));
    }
    System.out.println(figures);
    assertThat(figures.wrongSide()).isZero();
    assertThat(figures.large().recall()).isGreaterThanOrEqualTo(0.95);
    assertThat(figures.small().recall()).isGreaterThanOrEqualTo(0.6);
    assertThat(figures.falseColouredPerPicture()).isLessThanOrEqualTo(0.1);
  }

  private static SeenLamp lamp(Node lamp) {
    double[] n = lamp.get("box").items().stream().mapToDouble(Node::number).toArray();
    var box = new Box(n[0], n[1], n[2], n[3]);
    return new SeenLamp(
        lamp.get("colour").choice(LampColour.class),
        box.centreX(),
        box.centreY(),
        box.width(),
        lamp.get("score").number(),
        0,
        true);
  }
}
