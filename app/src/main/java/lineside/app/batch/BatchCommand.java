package lineside.app.batch;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import lineside.files.AtomicFile;
import lineside.files.BadInputException;
import lineside.files.CsvWriter;
import lineside.files.Node;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lineside batch}. */
@Command(
    name = "batch",
    description = "Does run on every ride of a list, here or on Spark.",
    sortOptions = false,
    footer = {
      "",
      "Exit status 1 means that a ride could not be run; the others still are.",
      "",
      "Example:",
      "  lineside batch rides.csv --out fleet --spark spark://head:7077"
    })
public final class BatchCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "RIDES",
      description =
          "CSV: video,positions,map,camera, and optionally name and other options of run.")
  Path list;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "For batch.csv, and a folder for each ride under rides.")
  Path out;

  @Mixin PerceptionOptions perception;
  @Mixin BatchOptions batch;

  /** What became of one ride; the problem is empty if it ran. */
  record Done(String problem, long passed, long read, long brakes, long trips) {}

  private record Rides(Arguments arguments) implements Job {
    @Override
    public Worker start() {
      BatchCommand command = arguments.into(new BatchCommand());
      return item -> Json.of(command.runOne(Json.read(item, ListedRide.class)));
    }
  }

  @Override
  public Integer call() {
    List<ListedRide> rides = ListedRide.read(ListedRide.listAt(list).orElse(list));
    String settings = "batch " + perception.describe();
    List<String> keys = rides.stream().map(it -> it.key(settings)).toList();
    PrintWriter err = spec.commandLine().getErr();
    var table = new StringBuilder();
    var csv =
        new CsvWriter(
            table, "ride", "signals_passed", "signals_read", "brake_commands", "trips", "problem");
    int failed = 0;
    try (ResultJournal journal = batch.journal(out)) {
      batch.complete(
          journal, keys, new Rides(Arguments.of(spec)), i -> Json.of(rides.get(i)), "Rides", err);
      for (int i = 0; i < rides.size(); i++) {
        Done done = Json.read(journal.get(keys.get(i)), Done.class);
        if (done.problem().isEmpty()) {
          csv.row(rides.get(i).name(), done.passed(), done.read(), done.brakes(), done.trips(), "");
        } else {
          csv.row(rides.get(i).name(), null, null, null, null, done.problem());
          err.println("warning: " + rides.get(i).name() + ": " + done.problem());
          failed++;
        }
      }
      AtomicFile.write(out.resolve("batch.csv"), table.toString());
      journal.finish();
    }
    spec.commandLine()
        .getOut()
        .println(
            (rides.size() - failed)
                + " of "
                + rides.size()
                + " rides ran: "
                + out.resolve("batch.csv"));
    return failed == 0 ? 0 : 1;
  }

  private Done runOne(ListedRide ride) {
    Path folder = out.resolve("rides").resolve(ride.name());
    try {
      ride.run(folder, perception.words());
    } catch (BadInputException e) {
      return new Done(String.valueOf(e.getMessage()), 0, 0, 0, 0);
    }
    List<Node> passed = RideEvents.read(folder, "signal_passed");
    return new Done(
        "",
        passed.size(),
        passed.stream().filter(it -> it.has("vector")).count(),
        RideEvents.read(folder, "brake").stream()
            .filter(it -> !it.get("command").text().equals("released"))
            .count(),
        RideEvents.read(folder, "mode").stream()
            .filter(it -> it.get("mode").text().equals("TR"))
            .count());
  }
}
