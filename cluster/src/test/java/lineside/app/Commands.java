package lineside.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** Commands run in this process, as a user would type them. */
public record Commands(int status, String out, String err) {
  public static Commands run(Object... args) {
    var out = new StringWriter();
    var err = new StringWriter();
    String[] words = Stream.of(args).map(String::valueOf).toArray(String[]::new);
    int status =
        Lineside.execute(
            InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err), words);
    return new Commands(status, out.toString(), err.toString());
  }

  /** What a command prints, which must not be refused. */
  public static String output(Object... args) {
    Commands done = run(args);
    assertThat(done.status()).as(done.err()).isLessThan(2);
    return done.out();
  }
}
