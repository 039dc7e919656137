package lineside.app.map;

import java.nio.file.Path;
import lineside.files.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The Digital Map of a map tool: its first argument, or {@code --map} as in the other commands. */
final class MapArgument {
  @Parameters(arity = "0..1", paramLabel = "MAP", description = "The Digital Map.")
  @Nullable Path argument;

  @Option(names = "--map", paramLabel = "MAP", description = "The same, as an option.")
  @Nullable Path option;

  Path file() {
    Path file = argument == null ? option : argument;
    if (file == null || (argument != null && option != null)) {
      throw new BadInputException("give one Digital Map");
    }
    return file;
  }
}
