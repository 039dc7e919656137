package lineside.etcs.obu;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lineside.etcs.obu.diagnosis.InformationKind;
import lineside.etcs.obu.internal.filter.Cell;
import lineside.etcs.obu.internal.filter.LevelTable;
import lineside.etcs.obu.internal.filter.ModeTable;
import lineside.etcs.obu.internal.mode.Condition;
import lineside.etcs.obu.internal.mode.ModeFunction;
import lineside.etcs.obu.internal.mode.StoredData;
import lineside.etcs.obu.internal.mode.Transition;
import lineside.etcs.obu.internal.mode.Transitions;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.testkit.SharedData;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the tables in the code against an independent transcription of chapter 4. */
class StandardTablesTest {
  private static final Pattern FOOTNOTE = Pattern.compile("\\d+");

  /** The cells of each row. Only the first may be quoted, and its text is not needed whole. */
  private static List<List<String>> rows(String name) throws IOException {
    return Files.readAllLines(SharedData.path("specs/subset-026/tables/" + name)).stream()
        .skip(1)
        .map(line -> line.replaceAll(",(?=[^\"]*\",)", ""))
        .map(line -> List.of(line.split(",", -1)))
        .toList();
  }

  private static List<Cell> cells(List<String> texts) {
    return texts.stream()
        .map(
            text ->
                new Cell(
                    text.startsWith("A"),
                    FOOTNOTE
                        .matcher(text)
                        .results()
                        .map(MatchResult::group)
                        .map(Integer::valueOf)
                        .toList()))
        .toList();
  }

  @Test
  @Subset026({"5.3.1.3", "5.8.3.1", "5.11.2.2"})
  void theTransitionsAreThoseOfTheStandard() throws IOException {
    List<String> expected = new ArrayList<>();
    for (List<String> row : rows("4.6.2-transitions.csv")) {
      for (String condition : row.get(3).split(" ")) {
        expected.add(String.join(" ", row.get(0), row.get(1), row.get(2), condition));
      }
    }

    assertThat(Arrays.stream(Mode.values()).flatMap(mode -> Transitions.from(mode).stream()))
        .map(t -> t.from() + " " + t.to() + " " + t.priority() + " " + t.condition().number())
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  @Subset026("4.6.1.4")
  void aTripGoesBeforeAnyOrdinaryChangeAndHasAReason() {
    Set<Condition> all =
        Set.of(Condition.OVERRIDE_SELECTED, Condition.DESKS_CLOSED, Condition.LINKING_TRIP);

    assertThat(Transitions.next(Mode.FS, all::contains).map(Transition::to)).contains(Mode.TR);
    assertThat(Arrays.stream(Mode.values()).flatMap(mode -> Transitions.from(mode).stream()))
        .allMatch(t -> t.condition().tripReason().isPresent() == (t.to() == Mode.TR));
  }

  @Test
  @Subset026({"4.10.1.3", "3.11.5.8"})
  void storedDataFaresAsTheStandardSays() throws IOException {
    List<List<String>> rows = rows("4.10-stored-data-on-mode-entry.csv");

    assertThat(rows).hasSameSizeAs(StoredData.values());
    for (StoredData data : StoredData.values()) {
      for (Mode mode : Mode.values()) {
        StoredData.Fate fate =
            switch (rows.get(data.ordinal()).get(mode.ordinal() + 1).charAt(0)) {
              case 'D', 'R' -> StoredData.Fate.DELETED;
              case 'T' -> StoredData.Fate.TO_BE_REVALIDATED;
              default -> StoredData.Fate.UNCHANGED;
            };
        assertThat(data.onEntering(mode, Mode.FS)).as("%s in %s", data, mode).isEqualTo(fate);
      }
    }
  }

  @Test
  @Subset026("4.8.3.1.1")
  void theLevelFilterHasTheRowsOfTheStandardInTheirOrder() throws IOException {
    List<List<Cell>> fromTrack = new ArrayList<>();
    List<List<Cell>> fromRbc = new ArrayList<>();
    for (InformationKind kind : InformationKind.values()) {
      if (kind != InformationKind.STOPPING_CONDITIONS) { // only 4.8.4 tells them apart
        fromTrack.add(Stream.of(Level.values()).map(l -> LevelTable.cell(kind, false, l)).toList());
        fromRbc.add(Stream.of(Level.values()).map(l -> LevelTable.cell(kind, true, l)).toList());
      }
    }
    fromRbc.remove(InformationKind.LS_FUNCTION_MARKER.ordinal() - 1); // it has no such row

    List<List<String>> rows = rows("4.8.3-accepted-by-level.csv");
    assertThat(rows.stream().filter(row -> row.get(1).equals("No")))
        .map(row -> cells(row.subList(2, row.size())))
        .containsExactlyElementsOf(fromTrack);
    assertThat(rows.stream().filter(row -> row.get(1).equals("Yes")))
        .map(row -> cells(row.subList(2, row.size())))
        .containsExactlyElementsOf(fromRbc);
  }

  @Test
  @Subset026("4.8.4.2")
  void theModeFilterHasTheRowsOfTheStandardInTheirOrder() throws IOException {
    List<List<Cell>> table =
        Stream.of(InformationKind.values())
            .filter(kind -> kind != InformationKind.CONDITIONAL_LEVEL_ORDER) // shares a row
            .map(kind -> Stream.of(Mode.values()).map(mode -> ModeTable.cell(kind, mode)).toList())
            .toList();

    assertThat(rows("4.8.4-accepted-by-mode.csv").stream().filter(r -> !r.get(0).startsWith("STM")))
        .map(row -> cells(row.subList(1, row.size())))
        .containsExactlyElementsOf(table);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          LINKING_CONSISTENCY    | Check linking consistency
          GROUP_CONSISTENCY      | Check Unlinked Balise Group
          AUTHORITY              | Determine EOA/LOA
          STATIC_SPEED           | SSP
          AXLE_LOAD_SPEED        | ASP
          TEMPORARY_SPEED        | TSR
          SIGNALLING_SPEED       | Signalling related speed
          TRAIN_SPEED            | Train related speed
          LEVEL_CROSSING_SPEED   | LX speed
          BRAKING_DISTANCE_SPEED | Speed restriction to ensure
          OVERRIDE_SPEED         | Override related speed
          ROLL_AWAY_PROTECTION   | Roll Away
          REVERSE_MOVEMENT_PROTECTION | Reverse Movement
          STANDSTILL_SUPERVISION | Standstill Supervision
          OVERRIDE               | Override (Trip
          RADIO_CONTACT          | Check safe radio
          TEXTS                  | Manage Text Display
          TRACK_CONDITIONS       | Manage Track Conditions excluding
          TRAIN_DATA_CHANGE      | Manage change of Train Data
          STANDSTILL_REPORT      | Report train position when train reaches
          SCHEDULED_REPORTS      | Report train position as requested
          BIG_METAL_MASSES       | Manage Track Condition Big
          """)
  @Subset026("4.5.2.1")
  void aFunctionIsActiveInTheModesOfItsRow(ModeFunction function, String title) throws IOException {
    List<String> row =
        rows("4.5.2-active-functions.csv").stream()
            .filter(cells -> cells.get(0).replace("\"", "").startsWith(title))
            .findFirst()
            .orElseThrow();

    assertThat(Stream.of(Mode.values()).map(function::isActiveIn))
        .containsExactlyElementsOf(
            row.subList(row.size() - 17, row.size()).stream().map("X"::equals).toList());
  }
}
