package lineside.app.detect;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import lineside.app.console.Progress;
import lineside.files.BadInputException;
import lineside.per.internal.lamps.LampDetector;
import lineside.per.internal.video.Stills;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lineside detect}. */
@Command(
    name = "detect",
    description =
        "Finds lit lamps and signal frames with no map, and prints a JSON line per picture.",
    footer = {"", "Example:", "  lineside detect frames/ cab.mp4 --annotate seen/ > lamps.jsonl"})
public final class DetectCommand implements Callable<Integer> {
  private static final int BAD_INPUT = 2;
  private static final int MOST_USEFUL_THREADS = 8;

  @Spec private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "Images, folders of images, or videos.")
  private List<Path> paths;

  @Option(
      names = "--annotate",
      paramLabel = "DIR",
      description = "Also write each image or video there, with the detections drawn in.")
  private @Nullable Path annotated;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads for the network (default: one per core, up to 8).")
  private int threads = Math.min(MOST_USEFUL_THREADS, Runtime.getRuntime().availableProcessors());

  @Mixin private ModelsOption models;

  @Override
  public Integer call() {
    if (threads < 1 || threads > 256) {
      throw new BadInputException("--threads must be from 1 to 256");
    }
    List<Path> files = paths.stream().flatMap(DetectCommand::filesOf).toList();
    if (annotated != null) {
      try {
        Files.createDirectories(annotated);
      } catch (IOException e) {
        throw new BadInputException(
            annotated,
            "cannot be made as a folder; --annotate takes a folder that you may write to");
      }
    }
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    int status = 0;
    try (LampDetector detector = LampDetector.load(models.load(), threads);
        Progress progress =
            Progress.start(
                err,
                "Detecting",
                files.stream().allMatch(Stills::isImage) ? files.size() : Progress.UNKNOWN)) {
      var search = new Search(detector, out, err, progress, annotated, files);
      for (int i = 0; i < files.size() && !out.checkError(); i++) {
        try {
          search.in(files.get(i));
        } catch (BadInputException e) {
          // One broken picture among thousands should not cost the others.
          err.println("lineside: " + e.getMessage());
          status = BAD_INPUT;
        }
      }
    }
    return status;
  }

  private static Stream<Path> filesOf(Path path) {
    if (Files.isDirectory(path)) {
      return Stills.list(path).stream();
    }
    if (!Files.exists(path)) {
      throw new BadInputException(
          path, "does not exist; give an image, a folder of images or a video");
    }
    return Stream.of(path);
  }
}
