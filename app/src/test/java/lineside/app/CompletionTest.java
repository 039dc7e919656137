package lineside.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class CompletionTest {
  private static final String PRESS_TAB =
      """
      source "$1"
      COMP_LINE=$2 COMP_POINT=${#2}
      read -ra COMP_WORDS <<<"$2"
      COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
      _complete_lineside
      echo "${COMPREPLY[@]}"
      """;

  @Test
  void bashCompletesCommandsSubcommandsAndOptions(@TempDir Path folder) throws Exception {
    Path script = Files.writeString(folder.resolve("completion"), Cli.run("completion").out());

    assertThat(offered(script, "lineside sim")).containsExactly("simulate");
    assertThat(offered(script, "lineside etcs dec")).containsExactly("decode");
    assertThat(offered(script, "lineside eval render --fra")).containsExactly("--frame-types");
  }

  private static List<String> offered(Path script, String typed)
      throws IOException, InterruptedException {
    Process bash =
        new ProcessBuilder("bash", "-c", PRESS_TAB, "bash", script.toString(), typed).start();
    String words = new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(bash.waitFor()).isZero();
    return List.of(words.strip().split(" +"));
  }
}
