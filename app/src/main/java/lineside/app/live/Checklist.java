package lineside.app.live;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Locale;
import lineside.files.BadInputException;

/** The lines of {@code live --check}, printed as each result is known. */
final class Checklist {
  private final PrintWriter out;
  private int problems;

  Checklist(PrintWriter out) {
    this.out = out;
  }

  void ok(String subject, String text) {
    print("ok", subject, text);
  }

  /** Something that does not keep the run from working. */
  void note(String subject, String text) {
    print("note", subject, text);
  }

  void mend(String subject, String text) {
    problems++;
    print("MEND", subject, text);
  }

  /** Runs a check. A refusal is its result, and the others go on. */
  void attempt(String subject, Runnable check) {
    try {
      check.run();
    } catch (BadInputException | UncheckedIOException e) {
      mend(subject, String.valueOf(e.getMessage()));
    }
  }

  /** Prints the verdict, and says whether all was well. */
  boolean finish() {
    out.println(problems == 0 ? "Ready to run." : "To mend: " + problems + ".");
    return problems == 0;
  }

  private void print(String grade, String subject, String text) {
    out.println(String.format(Locale.ROOT, "%-5s %-16s %s", grade, subject, text));
    out.flush();
  }
}
