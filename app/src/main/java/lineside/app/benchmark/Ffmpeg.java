package lineside.app.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lineside.files.AtomicFile;
import lineside.files.BadInputException;

/** The {@code ffmpeg} program of this system. */
record Ffmpeg(String program, Path log) {
  /** Writes what FFmpeg reads from its standard input. */
  interface Input {
    void write(OutputStream to) throws IOException;
  }

  /** The third word of {@code ffmpeg -version}. */
  String version() {
    Usage.of(List.of(program, "-version"), "", log);
    try {
      return Files.readString(log).replaceFirst("(?s)\\S+ \\S+ (\\S+).*", "$1");
    } catch (IOException e) {
      throw new BadInputException(log, e);
    }
  }

  /** The command that decodes a video and does nothing else. */
  List<String> decoding(Path video) {
    return List.of(program, "-nostdin", "-i", video.toAbsolutePath().toString(), "-f", "null", "-");
  }

  /** Makes a file, whole or not at all. Options are separated by spaces. */
  void convert(String inputOptions, String source, String outputOptions, Path target, Input input) {
    try (AtomicFile file = AtomicFile.begin(target)) {
      List<String> command = new ArrayList<>(List.of(program, "-v", "error", "-y"));
      command.addAll(List.of(inputOptions.split(" ", -1)));
      command.addAll(List.of("-i", source));
      command.addAll(List.of(outputOptions.split(" ", -1)));
      command.add(file.draft().toAbsolutePath().toString());
      Process process = Usage.start(command, log);
      try (OutputStream to = process.getOutputStream()) {
        input.write(to);
      } catch (IOException e) {
        throw Usage.failure(command, log);
      }
      if (process.onExit().join().exitValue() != 0) {
        throw Usage.failure(command, log);
      }
      file.commit();
    }
  }
}
