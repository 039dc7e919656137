package lineside.app.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lineside.app.run.RunCommand;
import lineside.files.BadInputException;
import lineside.files.InputFile;
import picocli.CommandLine;

/**
 * A ride to be measured.
 *
 * @param options those of {@code run}, without {@code --out}
 */
record Trial(String name, Path video, List<String> options) {
  /** The user's own ride. */
  static Trial of(List<String> options) {
    var run = new CommandLine(new RunCommand()).setExpandAtFiles(false);
    Path video;
    try {
      String[] whole = Stream.concat(options.stream(), Stream.of("--out=.")).toArray(String[]::new);
      video = run.parseArgs(whole).matchedOptionValue("--video", null);
    } catch (CommandLine.ParameterException e) {
      throw new BadInputException(
          "after --, give the options of run without --out: " + e.getMessage());
    }
    if (video == null) {
      throw new BadInputException("after --, give the options of run, with a --video");
    }
    InputFile.check(video, Long.MAX_VALUE);
    return new Trial(String.valueOf(video.getFileName()), video, options);
  }
}
