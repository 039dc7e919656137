package lineside.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class LinesideTest {
  @Test
  void theHelpListsEveryCommandAsItDescribesItself() {
    CommandLine whole = Lineside.commandLine(InputStream.nullInputStream(), name -> true);
    assertThat(Cli.run("--help").out())
        .contains("Reads the signals of a recorded ride")
        .isEqualTo(whole.getUsageMessage(CommandLine.Help.Ansi.OFF));
  }

  @Test
  void aMisspeltCommandGetsTheList() {
    Cli run = Cli.run("rnu", "--video", "cab.mp4");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("rnu", "Reads the signals of a recorded ride");
  }

  @Test
  void aCommandHasItsOwnHelp() {
    assertThat(Cli.run("etcs", "decode", "--help").out()).contains("--kind");
  }
}
