package lineside.app.eval;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import lineside.datasets.metrics.Binomial;
import lineside.datasets.scoring.Mode;
import lineside.files.CsvRow;
import lineside.files.CsvTable;
import lineside.files.CsvTable.Column;
import lineside.files.Node;
import lineside.files.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lineside eval compare}. */
@Command(
    name = "compare",
    description = "Sets two results of eval side by side, and tests their difference by approach.",
    footer = {"", "Example:", "  lineside eval compare shipped tuned"})
final class CompareCommand implements Callable<Integer> {
  private static final Column MODE = Column.of("mode");
  private static final Column APPROACH = Column.of("approach");
  private static final Column OBJECTS = Column.of("objects");
  private static final Column RIGHT = Column.of("right");
  private static final Column WRONG = Column.of("wrong_side");

  @Spec CommandSpec spec;

  @Parameters(index = "0", paramLabel = "A", description = "The --out of one run.")
  Path first;

  @Parameters(index = "1", paramLabel = "B", description = "That of another.")
  Path second;

  @Override
  public Integer call() {
    Node a = metrics(first);
    Node b = metrics(second);
    PrintWriter out = spec.commandLine().getOut();
    out.println("A: " + first + "\nB: " + second);
    out.printf(Locale.ROOT, "%-44s %9s %9s %9s%n", "", "A", "B", "B - A");
    Stream.of("precision", "ap_centre", "ap50", "ap")
        .forEach(key -> row(key, a.get(key), b.get(key)));
    for (Mode each : Mode.values()) {
      String mode = Sentences.key(each);
      if (a.has(mode) && b.has(mode)) {
        out.println(mode);
        Stream.of(
                "objects",
                "recall",
                "wrong_side",
                "exposed_approaches",
                "wrong_side_approaches",
                "wrong_side_bound")
            .forEach(key -> row("  " + key, a.get(mode).get(key), b.get(mode).get(key)));
        breakdowns(a.get(mode).get("by"), b.get(mode).get("by"));
        paired(approaches(first, mode), approaches(second, mode));
      }
    }
    return 0;
  }

  private void breakdowns(Node a, Node b) {
    for (String facet : a.keys()) {
      for (String value : a.get(facet).keys()) {
        row(
            "  recall, " + facet + " " + Numbers.quote(value),
            a.get(facet).get(value).get("recall"),
            b.get(facet).get(value).get("recall"));
      }
    }
  }

  private void row(String name, Node a, Node b) {
    if (a.isPresent() && b.isPresent()) {
      String format =
          a.text().contains(".") ? "%-44s %9.3f %9.3f %+9.3f%n" : "%-44s %9.0f %9.0f %+9.0f%n";
      spec.commandLine()
          .getOut()
          .printf(Locale.ROOT, format, name, a.number(), b.number(), b.number() - a.number());
    }
  }

  private void paired(Map<String, CsvRow> a, Map<String, CsvRow> b) {
    long better = 0;
    long worse = 0;
    List<String> shared =
        a.keySet().stream()
            .filter(it -> b.containsKey(it) && number(a, it, OBJECTS) == number(b, it, OBJECTS))
            .toList();
    for (String name : shared) {
      better += number(b, name, RIGHT) > number(a, name, RIGHT) ? 1 : 0;
      worse += number(b, name, RIGHT) < number(a, name, RIGHT) ? 1 : 0;
    }
    PrintWriter out = spec.commandLine().getOut();
    out.printf(
        Locale.ROOT,
        "  Of %d shared approaches, B reads %d better and %d worse (sign test: p = %.3f).%n",
        shared.size(),
        better,
        worse,
        Binomial.signTest(better, worse));
    shared.stream()
        .filter(it -> number(b, it, WRONG) > 0 && number(a, it, WRONG) == 0)
        .forEach(it -> out.println("  Wrong-side in B only: " + Numbers.quote(it)));
    if (shared.size() < Math.max(a.size(), b.size())) {
      spec.commandLine()
          .getErr()
          .println(
              "warning: the two results are not of the same approaches, so their figures differ for that reason too");
    }
  }

  private static long number(Map<String, CsvRow> rows, String name, Column column) {
    return Math.round(Objects.requireNonNull(rows.get(name)).number(column));
  }

  private static Map<String, CsvRow> approaches(Path result, String mode) {
    Map<String, CsvRow> rows = new TreeMap<>();
    CsvTable.read(beside(result, "approaches.csv"), MODE, APPROACH, OBJECTS, RIGHT, WRONG)
        .rows()
        .stream()
        .filter(row -> row.text(MODE).equals(mode))
        .forEach(row -> rows.put(row.optionalText(APPROACH).orElse(""), row));
    return rows;
  }

  private static Node metrics(Path result) {
    Node root = Node.json(Files.isDirectory(result) ? result.resolve("metrics.json") : result);
    root.get("version").integerIn(MetricsJson.VERSION, MetricsJson.VERSION);
    return root;
  }

  private static Path beside(Path result, String name) {
    return Files.isDirectory(result) ? result.resolve(name) : result.resolveSibling(name);
  }
}
