package lineside.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
  private static final String TEXT = "signal\r\nŁódź 1\r\n";

  private final Logger logger = Logger.getLogger("lineside.files");
  private final List<String> warnings = new ArrayList<>();

  @TempDir Path dir;

  @BeforeEach
  void listen() {
    logger.setFilter(
        record -> {
          warnings.add(record.getMessage());
          return false;
        });
  }

  @AfterEach
  void stopListening() {
    logger.setFilter(null);
  }

  @Test
  void aGuessedCodePageIsNamedWithTheFileAndTheLine() throws IOException {
    assertThat(TextFile.read(savedAs("windows-1250"))).isEqualTo("signal\n£ódŸ 1\n");
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("signals.csv: line 2", "Windows-1252", "save it as UTF-8");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16"})
  void unicodeNeedsNoWarning(String charset) throws IOException {
    assertThat(TextFile.read(savedAs(charset))).isEqualTo("signal\nŁódź 1\n");
    assertThat(warnings).isEmpty();
  }

  private Path savedAs(String charset) throws IOException {
    return Files.write(dir.resolve("signals.csv"), TEXT.getBytes(Charset.forName(charset)));
  }
}
