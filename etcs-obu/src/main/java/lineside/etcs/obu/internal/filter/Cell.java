package lineside.etcs.obu.internal.filter;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import lineside.etcs.obu.diagnosis.InformationKind;

/**
 * An entry of a table in 4.8.
 *
 * @param exceptions the numbers of the table's footnotes that apply
 */
public record Cell(boolean accepted, List<Integer> exceptions) {

  /** Reads rows of a kind and its cells: A accepted, R rejected, a dash for what cannot occur. */
  static Map<InformationKind, List<Cell>> table(String text) {
    Map<InformationKind, List<Cell>> rows = new EnumMap<>(InformationKind.class);
    for (String line : text.lines().toList()) {
      String[] words = line.strip().split("[ |]+", -1);
      rows.put(
          InformationKind.valueOf(words[0]), Arrays.stream(words).skip(1).map(Cell::of).toList());
    }
    return rows;
  }

  private static Cell of(String word) {
    List<Integer> exceptions =
        word.length() == 1
            ? List.of()
            : Arrays.stream(word.substring(1).split(",", -1)).map(Integer::valueOf).toList();
    return new Cell(word.charAt(0) == 'A', exceptions);
  }
}
