package lineside.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private final StringWriter err = new StringWriter();
  private long nowS;

  private void work(long total, int steps, boolean terminal) {
    try (var progress =
        new Progress(
            new PrintWriter(err), "Reading", total, terminal, () -> nowS * 1_000_000_000)) {
      for (int i = 0; i < steps; i++) {
        nowS++;
        progress.step();
      }
    }
  }

  @Test
  void aLogGetsALineEveryTenSeconds() {
    work(25, 25, false);

    assertThat(err.toString().lines())
        .containsExactly("Reading: 10 of 25 (40 %)", "Reading: 20 of 25 (80 %)");
  }

  @Test
  void workOfUnknownSizeIsOnlyCounted() {
    work(Progress.UNKNOWN, 12, false);

    assertThat(err.toString().lines()).containsExactly("Reading: 10");
  }

  @Test
  void aTerminalGetsABarThatOverwritesItself() {
    work(25, 25, true);

    assertThat(err.toString())
        .startsWith("\r")
        .contains("Reading 100% [=")
        .endsWith(System.lineSeparator());
  }
}
