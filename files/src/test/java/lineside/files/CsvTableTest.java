package lineside.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import lineside.files.CsvTable.Column;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTableTest {
  private static final Column TIME = Column.of("time_s");
  private static final Column PLACE = Column.of("place", "ort");
  @TempDir Path dir;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void germanSpreadsheetReadsLikeACleanFile(String charset) throws IOException {
    String text = "Fahrt \"7, Köln\r\n\r\n Time (s) ;Ort\r\n1,5;Köln\r\n;\r\n−2;\"a;b\"\r\n";
    Path file = dir.resolve("log.csv");
    Files.write(file, text.replace('−', '-').getBytes(Charset.forName(charset)));

    var rows = CsvTable.read(file, TIME, PLACE).rows();

    assertThat(rows).extracting(row -> row.number(TIME)).containsExactly(1.5, -2.0);
    assertThat(rows).extracting(row -> row.text(PLACE)).containsExactly("Köln", "a;b");
  }

  @Test
  void strayByteDoesNotSpoilTheRestOfAUtf8File() {
    byte[] bytes = "Köln Süd x".getBytes(Charset.forName("UTF-8"));
    bytes[bytes.length - 1] = (byte) 0xEB;
    assertThat(TextFile.decode(bytes)).startsWith("Köln Süd");
  }

  @Test
  void badCellNamesFileLineAndColumn() {
    var row = CsvTable.parse(Path.of("a.csv"), "time_s,place\n\n1.234.5,x\n", TIME).rows().get(0);
    assertThatThrownBy(() -> row.number(TIME))
        .hasMessageContainingAll("a.csv", "line 3", "time_s", "1.234.5");
  }

  @Test
  void decimalCommasInACommaFileAreRefused() {
    assertThatThrownBy(() -> CsvTable.parse(Path.of("a.csv"), "time_s,place\n1,5,x\n", TIME))
        .hasMessageContainingAll("line 2", "semicolons");
  }

  @Test
  void missingColumnIsNamed() {
    assertThatThrownBy(() -> CsvTable.parse(Path.of("a.csv"), "time_s,x\n1,2\n", TIME, PLACE))
        .hasMessageContaining("no column place");
  }

  @Test
  void missingEmptyAndBinaryFilesAreRefused() throws IOException {
    Path file = dir.resolve("a.csv");
    assertThatThrownBy(() -> CsvTable.read(file, TIME)).hasMessageContaining("no such file");
    Files.write(file, new byte[0]);
    assertThatThrownBy(() -> CsvTable.read(file, TIME)).hasMessageContaining("empty");
    Files.write(file, new byte[] {0, 0, 0, 32, 'f', 't', 'y', 'p', 0, 0, 2, 0});
    assertThatThrownBy(() -> CsvTable.read(file, TIME)).hasMessageContaining("binary");
  }

  @Test
  void writtenTextIsNeverAFormula() {
    var out = new StringBuilder();
    new CsvWriter(out, "a", "b", "c").row("=1+1", CsvWriter.fixed(-1.25, 1), null);
    assertThat(out).hasToString("a,b,c\n'=1+1,-1.3,\n");
  }
}
