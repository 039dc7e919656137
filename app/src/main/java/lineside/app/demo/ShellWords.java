package lineside.app.demo;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** Arguments as a line that can be pasted into a POSIX shell. */
final class ShellWords {
  private ShellWords() {}

  static String join(List<String> words) {
    return words.stream().map(ShellWords::quoted).collect(joining(" "));
  }

  private static String quoted(String word) {
    return word.matches("[\\w./:=-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
