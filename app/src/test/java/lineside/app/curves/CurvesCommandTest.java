package lineside.app.curves;

import static lineside.etcs.obu.internal.Speed.mps;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import lineside.app.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurvesCommandTest {
  @TempDir Path folder;

  private static Cli curves(String options, Object... more) {
    return Cli.run(
        Stream.concat(Stream.of(("etcs curves " + options).split(" ")), Stream.of(more)).toArray());
  }

  private static double cell(Cli run, int speedKmh, String column) {
    List<List<String>> rows = run.out().lines().map(line -> List.of(line.split(",", -1))).toList();
    List<String> row =
        rows.stream()
            .filter(cells -> cells.get(0).equals(Integer.toString(speedKmh)))
            .findAny()
            .orElseThrow();
    return Double.parseDouble(row.get(rows.get(0).indexOf(column)));
  }

  @Test
  void aLambdaTrainGetsARowForEveryFiveKmhUpTo160() {
    Cli run =
        curves("--brake-percentage 100 --length 700 --brake-position freight-g --gradient -10.2");
    double safeMps2 = 0.7 * 0.9 * 0.826 - 0.0981;
    double trueMps = 25 + mps(2 + 60 * 10 / 470.0);

    assertThat(run.status()).isZero();
    assertThat(run.out()).startsWith("speed_kmh,ebd_m,").hasLineCount(1 + 33);
    assertThat(cell(run, 90, "ebd_m")).isCloseTo(625 / (2 * safeMps2), within(0.01));
    assertThat(cell(run, 90, "ebi_m"))
        .isCloseTo(trueMps * trueMps / (2 * safeMps2) + trueMps * 1.1 * 14.45, within(0.01));
    assertThat(cell(run, 90, "sbi1_m"))
        .isCloseTo(625 / (2 * (0.826 - 0.0981)) + 25 * 22.39, within(0.01));
  }

  @Test
  void aNamedTrainEndsAtItsOwnMaximumAndMayGoToAFile() {
    Path out = folder.resolve("freight.csv");

    assertThat(curves("--train freight --out", out).out()).isEmpty();
    assertThat(out).content().hasLineCount(1 + 21);
  }

  @Test
  void optionsChangeTheNationalValuesAndTheTarget() {
    Cli run = curves("--kv 1 --kr 1 --kt 1 --exact-speed --slippery --target-speed 40");
    double ebdM = (625 - Math.pow(mps(47.5), 2)) / (2 * 0.7);

    assertThat(cell(run, 90, "ebi_m")).isCloseTo(ebdM + 25 * 1.2 * 5.02, within(0.01));
    assertThat(run.out()).hasLineCount(1 + 25);
  }

  @Test
  void thePlotIsWellFormedWhateverTheTrainIsCalled() throws Exception {
    Path train =
        Files.writeString(
            folder.resolve("train.yaml"),
            "{name: R&D <100%>, base: freight, brakes: {normal_service: {in_p: {deceleration_mps2: 0.25}}}}");
    Path plot = folder.resolve("curves.svg");

    Cli run = curves("--guidance --train", train, "--plot", plot);

    var svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(plot.toFile());
    assertThat(svg.getElementsByTagName("polyline").getLength()).isEqualTo(9);
    assertThat(svg.getDocumentElement().getTextContent()).contains("R&D <100%>");
    assertThat(cell(run, 90, "gui_m")).isEqualTo(1250);
  }

  @ParameterizedTest
  @CsvSource({
    "--brake-percentage 20, 30 to 250",
    "--length 1000, 900 m",
    "--length NaN, from 1 to 4095",
    "--brake-position rapid, freight-g",
    "--gradient NaN, -254 to 254",
    "--brake-percentage 40 --gradient -40, cannot slow the train",
    "--target-speed 160, below the train's 160",
    "--guidance, normal_service",
    "--plot curves.png, .svg",
    "--train fright, 'fright: no such file'"
  })
  void badUsageIsExplainedAndPrintsNoTable(String options, String message) {
    Cli run = curves(options);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(run.out()).isEmpty();
  }
}
