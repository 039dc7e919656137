package lineside.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @Test
  void failedWriteLeavesTheOldFileAndNoDraft(@TempDir Path dir) {
    Path file = dir.resolve("new/map.json");
    AtomicFile.write(file, "old");

    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write('x');
                      throw new IOException("disk full");
                    }))
        .hasMessageContainingAll("map.json", "disk full");

    assertThat(file).hasContent("old");
    assertThat(file.getParent().toFile().list()).containsExactly("map.json");
  }
}
