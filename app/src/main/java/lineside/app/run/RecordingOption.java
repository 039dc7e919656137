package lineside.app.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The recording of a live run, which {@code run} takes in place of a ride's files. */
final class RecordingOption {
  private static final List<String> OF_A_RIDE =
      List.of("--video", "--positions", "--map", "--camera");

  @Parameters(arity = "0..1", paramLabel = "RECORDING", description = "The same as --recording.")
  private @Nullable Path unnamed;

  @Option(
      names = "--recording",
      paramLabel = "RECORDING",
      description = "What lineside live recorded: its folder, one run's folder, or one segment.")
  private @Nullable Path named;

  /** The recording; empty if the files of a ride are given, and then they all are. */
  Optional<Path> chosen(CommandLine command) {
    List<String> given =
        command.getParseResult().matchedOptions().stream().map(OptionSpec::longestName).toList();
    if (named != null && unnamed != null) {
      throw new ParameterException(command, "Give one recording, not " + named + " and " + unnamed);
    }
    Path recording = named == null ? unnamed : named;
    if (recording == null) {
      List<String> missing = OF_A_RIDE.stream().filter(it -> !given.contains(it)).toList();
      if (!missing.isEmpty()) {
        throw new ParameterException(
            command,
            "Missing required option%s: %s"
                .formatted(missing.size() > 1 ? "s" : "", String.join(", ", missing)));
      }
      return Optional.empty();
    }
    for (String option : given) {
      if (!option.equals("--recording") && !option.equals("--out")) {
        throw new ParameterException(
            command,
            "%s is taken as a recording, which holds its own setup and needs only --out; leave out either it or %s"
                .formatted(recording, option));
      }
    }
    return Optional.of(recording);
  }
}
