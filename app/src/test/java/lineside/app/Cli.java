package lineside.app;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A command run in this process, as a user would type it. */
public record Cli(int status, String out, String err) {
  public static Cli run(Object... args) {
    return runWithInput("", args);
  }

  public static Cli runWithInput(String input, Object... args) {
    var out = new StringWriter();
    var err = new StringWriter();
    int status =
        Lineside.execute(
            new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
            new PrintWriter(out),
            new PrintWriter(err),
            Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new Cli(status, out.toString(), err.toString());
  }
}
