package lineside.app;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lineside.app.benchmark.SmallRide;

/**
 * Runs the common commands once on a small ride, in the folder that it is given. A launcher lists
 * the classes that this loads, and archives them for a quick start (docs/performance.md).
 */
final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] args) {
    Path folder = Path.of(args[0]);
    List<String> run = new ArrayList<>(List.of("run", "--out=" + folder));
    run.addAll(SmallRide.write(folder));
    List<List<String>> commands =
        List.of(
            List.of("--help"),
            List.of("etcs", "decode", "--kind=telegram"),
            List.of("etcs", "decode", "--kind=telegram", "--json"),
            run);
    var out = new PrintWriter(Writer.nullWriter());
    var err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    int worst = 0;
    for (List<String> command : commands) {
      var in = new ByteArrayInputStream(SmallRide.telegram().getBytes(StandardCharsets.UTF_8));
      worst = Math.max(worst, Lineside.execute(in, out, err, command.toArray(String[]::new)));
    }
    System.exit(worst);
  }
}
