package lineside.app.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ShellWordsTest {
  @Test
  void onlyWordsThatAShellWouldChangeAreQuoted() {
    assertThat(ShellWords.join(List.of("--map=ride/map.json", "--out=my ride", "--out=Jo's")))
        .isEqualTo("--map=ride/map.json '--out=my ride' '--out=Jo'\\''s'");
  }
}
