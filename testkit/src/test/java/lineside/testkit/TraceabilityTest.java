package lineside.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceabilityTest {
  @TempDir Path root;

  @BeforeEach
  void listClauses() throws IOException {
    write(
        "docs/traceability/subset-026-clauses.txt",
        "# title\n3.1.1\n3.1.2\n3.1.3 RBC, not train\nA.3.7.1\n");
    write("docs/traceability/tauro-clauses.txt", "9.1.1\n");
  }

  @Test
  void aClauseIsTestedOnlyByATagOnATestThatRuns() throws IOException {
    write(
        "obu/src/test/java/TripTest.java",
        """
        class TripTest {
          @Test @Subset026({"3.1.1", "A.3.7.1", "7.3.2.7"}) void trips() {}
          // @Subset026("3.1.2")
          @Test void untagged() {}
          @Disabled @Test @Subset026("3.1.2") void switchedOff() {}
          class AtRed {
            @Property @Subset026("3.1.1") @Tauro(value = "9.1.1") void stops() {}
          }
        }
        """);

    List<String> summary = Traceability.generate(root);

    assertThat(Files.readAllLines(root.resolve("docs/traceability/subset-026.csv")))
        .containsExactly(
            "clause,status,tests,note",
            "3.1.1,tested,TripTest.AtRed.stops TripTest.trips,",
            "3.1.2,open,,",
            "3.1.3,not-on-board,,\"RBC, not train\"",
            "A.3.7.1,tested,TripTest.trips,");
    assertThat(root.resolve("docs/traceability/tauro.csv"))
        .content()
        .contains("9.1.1,tested,TripTest.AtRed.stops,");
    assertThat(summary.get(0)).contains("tested=2", "not listed: [7.3.2.7]");
  }

  @Test
  void aTagThatIsNoClauseNumberOrOnNoTestStopsTheGenerator() throws IOException {
    write(
        "obu/src/test/java/TripTest.java",
        "class TripTest { @Test @Subset026(\"chapter 3\") void trips() {} @Tauro(\"9.1.1\") void fixture() {} }");

    assertThatThrownBy(() -> Traceability.generate(root))
        .hasMessageContaining("TripTest.trips: @Subset026(\"chapter 3\") is no clause number")
        .hasMessageContaining("TripTest.fixture: has @Tauro but is no test");
    assertThat(root.resolve("docs/traceability/subset-026.csv")).doesNotExist();
  }

  @Test
  void theProjectListsEveryShallClauseOfSubset026() throws IOException {
    List<String> expected =
        Files.readAllLines(SharedData.path("specs/subset-026/shall-clauses.txt"));

    assertThat(
            Files.readAllLines(
                    SharedData.checkout().resolve("docs/traceability/subset-026-clauses.txt"))
                .stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(" ", 2)[0]))
        .containsExactlyElementsOf(expected);
  }

  private void write(String file, String text) throws IOException {
    Files.createDirectories(root.resolve(file).getParent());
    Files.writeString(root.resolve(file), text);
  }
}
