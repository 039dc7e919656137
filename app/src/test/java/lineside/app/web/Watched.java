package lineside.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lineside.app.Cli;
import lineside.testkit.Programs;

/** {@code simulate --watch} running in the background, on a line with a signal at stop. */
final class Watched implements AutoCloseable {

  static final String LINE =
      """
      version: 1
      title: Up to a red signal
      line:
        tracks: [{id: main, length_m: 2000}]
        signals: [{id: S1, at_m: 100}, {id: S2, at_m: 600}, {id: S3, at_m: 1500}]
      events: [{signal: S2, shows: stop}]
      end: {at_m: 150}
      expect:
        events: [{type: signal_passed, signal: S1, aspect: caution}]
      """;

  final Caller caller;
  final Path out;
  private final CompletableFuture<Cli> command;

  Watched(Path folder, String... options) throws IOException {
    this(Files.writeString(folder.resolve("line.yaml"), LINE), folder, options);
  }

  Watched(Path scenario, Path folder, String... options) {
    int port = Programs.freePort();
    caller = new Caller(port);
    out = folder.resolve("out");
    Object[] args =
        Stream.concat(
                Stream.of("simulate", scenario, "--out", out, "--watch", "--listen", port),
                Stream.of(options))
            .toArray();
    command = CompletableFuture.supplyAsync(() -> Cli.run(args), task -> new Thread(task).start());
    await("the first cycle", state -> state.has("screen"));
  }

  void await(String what, Predicate<JsonNode> holds) {
    Programs.await(
        what,
        () -> {
          try {
            return holds.test(caller.state());
          } catch (UncheckedIOException e) {
            assertThat(command).as("the command").isNotDone();
            return false;
          }
        });
  }

  /** Tries again if an overloaded machine made the input late. */
  void send(String action, String fields) {
    Programs.await(action, () -> caller.send(action, fields).status() == 204);
  }

  void set(String handles) {
    send("handles", handles);
  }

  Cli result() {
    Programs.await("the end of the run", command::isDone);
    return command.join();
  }

  @Override
  public void close() {
    try {
      set("'ended':true");
    } catch (UncheckedIOException e) {
      // It has ended already.
    }
    result();
  }
}
