package lineside.app.batch;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** A command line with its working directory, from which a worker anywhere sets itself up. */
public record Arguments(List<String> words, String directory) implements Serializable {
  /** Those of the subcommand that is running. */
  public static Arguments of(CommandSpec spec) {
    List<String> all = spec.root().commandLine().getParseResult().originalArgs();
    return new Arguments(
        List.copyOf(all.subList(all.indexOf(spec.name()) + 1, all.size())),
        Path.of("").toAbsolutePath().toString());
  }

  /** The command with these options, in which every path is absolute. */
  public <T> T into(T command) {
    new CommandLine(command)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(Path.class, text -> Path.of(directory).resolve(text))
        .parseArgs(words.toArray(String[]::new));
    return command;
  }
}
