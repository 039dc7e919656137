package lineside.app.map;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import lineside.maps.DigitalMap;
import lineside.maps.check.Constraint;
import lineside.maps.check.Finding;
import lineside.maps.check.MapCheck;
import lineside.maps.engineering.Engineering;
import lineside.maps.file.MapFile;
import lineside.maps.file.RouteFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code map check}. */
@Command(
    name = "check",
    description = "Test a Digital Map against TAURO 11.1, and its telegrams against the map.",
    footer = "%nExample:%n  lineside map check line.json --strict")
final class CheckCommand implements Callable<Integer> {
  private static final int WARNINGS_SHOWN = 5;

  @Spec CommandSpec spec;

  @Mixin MapArgument mapArgument;

  @Option(names = "--strict", description = "Fail on warnings too.")
  boolean strict;

  @Option(
      names = "--all",
      description = "List every warning, and not just the first few of each kind.")
  boolean all;

  @Option(
      names = "--route",
      paramLabel = "ROUTE",
      description = "Check what lies along this route, with the telegrams made for it.")
  @Nullable Path routeFile;

  @Override
  public Integer call() {
    Path mapFile = mapArgument.file();
    DigitalMap map = MapFile.read(mapFile);
    List<Finding> findings =
        routeFile == null
            ? MapCheck.of(map)
            : MapCheck.of(Engineering.forRoute(RouteFile.read(routeFile, map)));
    PrintWriter out = spec.commandLine().getOut();
    for (Constraint constraint : Constraint.values()) {
      print(
          out, constraint, findings.stream().filter(it -> it.constraint() == constraint).toList());
    }
    long errors = findings.stream().filter(it -> it.constraint().isError()).count();
    out.printf(
        Locale.ROOT, "%s: errors %d, warnings %d%n", mapFile, errors, findings.size() - errors);
    return errors > 0 || (strict && !findings.isEmpty()) ? 1 : 0;
  }

  private void print(PrintWriter out, Constraint constraint, List<Finding> findings) {
    if (findings.isEmpty()) {
      return;
    }
    out.println((constraint.isError() ? "error: " : "warning: ") + constraint.text());
    int shown = all || constraint.isError() ? findings.size() : WARNINGS_SHOWN;
    findings.stream()
        .limit(shown)
        .forEach(it -> out.println("  " + it.objectId() + ": " + it.detail()));
    if (findings.size() > shown) {
      out.println("  and " + (findings.size() - shown) + " more, which --all lists");
    }
  }
}
