package lineside.app;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Predicate;
import lineside.app.batch.BatchCommand;
import lineside.app.benchmark.BenchmarkCommand;
import lineside.app.calibrate.CalibrateCommand;
import lineside.app.campaign.CampaignCommand;
import lineside.app.demo.DemoCommand;
import lineside.app.detect.DetectCommand;
import lineside.app.etcs.EtcsCommand;
import lineside.app.eval.EvalCommand;
import lineside.app.inspect.InspectCommand;
import lineside.app.live.LiveCommand;
import lineside.app.locate.LocateCommand;
import lineside.app.map.MapCommand;
import lineside.app.run.RunCommand;
import lineside.app.simulate.SimulateCommand;
import lineside.files.BadInputException;
import lineside.files.Release;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The {@code lineside} command. Exit status: 0 done, 1 a check found problems, 2 bad input. */
@Command(
    name = "lineside",
    description = "Reads light signals with a camera and supervises the train with ETCS.",
    mixinStandardHelpOptions = true,
    version = Release.NAME,
    footer = "%nExample:%n  lineside demo --out first-ride",
    scope = ScopeType.INHERIT)
public final class Lineside {
  private static final Class<?>[] COMMANDS = {
    MapCommand.class,
    CalibrateCommand.class,
    LocateCommand.class,
    InspectCommand.class,
    DemoCommand.class,
    RunCommand.class,
    LiveCommand.class,
    EtcsCommand.class,
    DetectCommand.class,
    EvalCommand.class,
    BatchCommand.class,
    SimulateCommand.class,
    CampaignCommand.class,
    BenchmarkCommand.class,
    CompletionCommand.class,
  };

  private static final int BAD_INPUT = 2;

  private final InputStream in;

  private Lineside(InputStream in) {
    this.in = in;
  }

  /** Runs one command and exits with its status. */
  public static void main(String[] args) {
    System.exit(
        execute(
            System.in,
            new PrintWriter(System.out, true, StandardCharsets.UTF_8),
            new PrintWriter(System.err, true, StandardCharsets.UTF_8),
            args));
  }

  /** The standard input of the command that is running. */
  public static InputStream standardInput(CommandLine.Model.CommandSpec spec) {
    return ((Lineside) spec.root().userObject()).in;
  }

  static int execute(InputStream in, PrintWriter out, PrintWriter err, String... args) {
    try {
      return commandLine(in, Arrays.asList(args)::contains)
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setParameterExceptionHandler((e, ignored) -> badUsage(e))
          .setExecutionExceptionHandler(Lineside::badInput)
          .execute(args);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /**
   * Reading all commands' options would take longer than a short command runs, so those whose names
   * are not wanted get only their line of the help.
   */
  static CommandLine commandLine(InputStream in, Predicate<String> wanted) {
    var root = new CommandLine(new Lineside(in));
    for (Class<?> type : COMMANDS) {
      Command command = type.getAnnotation(Command.class);
      if (wanted.test(command.name())) {
        root.addSubcommand(type);
      } else {
        var listed = CommandLine.Model.CommandSpec.create().name(command.name());
        listed.usageMessage().description(command.description()).hidden(command.hidden());
        root.addSubcommand(command.name(), listed);
      }
    }
    return root;
  }

  private static int badUsage(ParameterException e) {
    CommandLine command = e.getCommandLine();
    String name = command.getCommandSpec().qualifiedName();
    command.getErr().println(name + ": " + e.getMessage());
    if (command.getSubcommands().isEmpty()) {
      command.getErr().println("See " + name + " --help.");
    } else {
      command.usage(command.getErr());
    }
    return BAD_INPUT;
  }

  private static int badInput(Exception e, CommandLine command, ParseResult parsed)
      throws Exception {
    if (e instanceof BadInputException || e instanceof UncheckedIOException) {
      command.getErr().println("lineside: " + e.getMessage());
      return BAD_INPUT;
    }
    throw e;
  }
}
