package lineside.app.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import lineside.app.Cli;
import lineside.app.run.Outputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoCommandTest {
  @Test
  void everySignalIsReadAndTheRedClearsWhileTheTrainWaits(@TempDir Path out) {
    Cli demo = Cli.run("demo", "--out", out);

    assertThat(demo.status()).as(demo.err()).isZero();
    Outputs outputs = new Outputs(out);
    assertThat(outputs.lines("signal_passed", "signal", "vector"))
        .containsExactly(
            "S1 04FFFFFFFFFF", "S2 04FFFFFFFFFF", "S3 07FFFFFFFFFF", "S4 04FFFFFFFFFF");
    assertThat(outputs.lines("message", "signal", "vector", "infill"))
        .containsSubsequence("S4 01FFFFFFFFFF true", "S4 04FFFFFFFFFF true");
    assertThat(outputs.lines("group", "virtual", "linked")).contains("false true");
    assertThat(outputs.lines("mode", "mode")).containsExactly("FS");
    assertThat(outputs.events("brake")).isEmpty();
    assertThat(demo.out()).contains("report.html");
  }
}
