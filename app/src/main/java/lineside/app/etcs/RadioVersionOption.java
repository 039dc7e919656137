package lineside.app.etcs;

import java.util.List;
import java.util.Optional;
import lineside.etcs.language.SystemVersion;
import lineside.files.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --system-version}: a radio message does not say which layouts it follows. */
final class RadioVersionOption {
  @Option(
      names = "--system-version",
      paramLabel = "X.Y",
      description = "Version of radio messages. Default: 2.1, or 1.1 where only that fits.")
  private @Nullable String version;

  /** The versions to try, in order. */
  List<SystemVersion> candidates() {
    return version == null
        ? List.of(SystemVersion.V2_1, SystemVersion.V1_1)
        : List.of(
            parse(version)
                .orElseThrow(() -> new BadInputException("--system-version: " + expected())));
  }

  boolean isGiven() {
    return version != null;
  }

  static Optional<SystemVersion> parse(String text) {
    if (!text.matches("[12](\\.(1[0-5]|[0-9]))?")) {
      return Optional.empty();
    }
    int y = text.length() > 1 ? Integer.parseInt(text.substring(2)) : 1;
    return Optional.of(new SystemVersion(text.charAt(0) - '0', y));
  }

  static String expected() {
    return "give a version from 1.0 to 2.15, such as 1.0 or 2.1";
  }
}
