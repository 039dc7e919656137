package lineside.app.eval;

import java.nio.file.Path;
import lineside.signalling.internal.frame.Catalogue;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that adds a user's frame types to the catalogue. */
final class FrameTypesOption {
  @Option(
      names = "--frame-types",
      paramLabel = "FILE",
      description = "Frame types besides the built-in ones.")
  @Nullable Path file;

  Catalogue catalogue() {
    return file == null ? Catalogue.builtIn() : Catalogue.builtIn().with(file);
  }
}
