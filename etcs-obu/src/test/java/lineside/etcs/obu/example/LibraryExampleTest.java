package lineside.etcs.obu.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The manual's example is the one that is compiled, and does what the manual says. */
class LibraryExampleTest {
  @Test
  void theTrainIsBrakedAndThenTripped() {
    List<Object> events = new ArrayList<>();
    LibraryExample.run(events::add);

    assertThat(String.join("\n", events.stream().map(String::valueOf).toList()))
        .containsSubsequence("mode=FS", "command=SERVICE", "command=EMERGENCY", "mode=TR");
  }

  @Test
  void theManualShowsItInAtMostTwentyLines() throws IOException {
    Path root = Files.exists(Path.of("etcs-obu")) ? Path.of("") : Path.of("..");
    List<String> example =
        Files.readAllLines(
                root.resolve(
                    "etcs-obu/src/test/java/lineside/etcs/obu/example/LibraryExample.java"))
            .stream()
            .dropWhile(line -> !line.endsWith("// example"))
            .skip(1)
            .takeWhile(line -> !line.endsWith("// end"))
            .map(line -> line.substring(4))
            .toList();

    assertThat(example).hasSizeBetween(10, 20);
    assertThat(Files.readAllLines(root.resolve("docs/on-board.md"))).containsSequence(example);
  }
}
