package lineside.app.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import lineside.app.Cli;
import lineside.app.run.Outputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LiveDemoTest {
  private static final PrintWriter QUIET = new PrintWriter(new StringWriter());

  @Test
  void theDemoStartsInStaffResponsibleAndShowsItsPage(@TempDir Path out) {
    Cli demo = Cli.run("demo", "--live", "--seconds", 4, "--out", out);

    assertThat(demo.status()).as(demo.err()).isZero();
    assertThat(demo.out()).containsPattern("http://127.0.0.1:\\d+/");
    Outputs outputs = new Outputs(out);
    assertThat(outputs.lines("mode", "mode")).containsExactly("SR");
    assertThat(outputs.events("assumption")).isEmpty();
    assertThat(outputs.summary().has("latency_p99_ms")).isTrue();
    assertThat(outputs.summary().get("frames").asInt()).isPositive();
  }

  @Test
  void aVideoIsFilmedAgainOnlyIfItIsTooShortOrWasChanged(@TempDir Path out) throws IOException {
    Path video = DemoRide.forLive(out, 0.5, QUIET).video();
    FileTime old = FileTime.fromMillis(0);
    Files.setLastModifiedTime(video, old);

    DemoRide.forLive(out, 0.25, QUIET);
    assertThat(Files.getLastModifiedTime(video)).isEqualTo(old);

    DemoRide.forLive(out, 0.75, QUIET);
    assertThat(Files.getLastModifiedTime(video)).isNotEqualTo(old);

    Files.writeString(video, "cut");
    DemoRide.forLive(out, 0.25, QUIET);
    assertThat(Files.size(video)).isGreaterThan(1000);
  }
}
