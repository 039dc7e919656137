package lineside.testkit;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;

/** Outside programs that tests run as peers. {@code .ci/run} installs them. */
public final class Programs {
  /** Long enough for an overloaded machine; only a failing test waits for it. */
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  private Programs() {}

  /**
   * The program, by its name on the PATH or by its absolute path. Where it is missing the test is
   * skipped, or fails if {@code CI=true}.
   */
  public static Path path(String name, String debianPackage) {
    String folders = System.getenv().getOrDefault("PATH", "") + File.pathSeparator + "/usr/sbin";
    Optional<Path> found =
        Stream.of(folders.split(File.pathSeparator, -1))
            .map(folder -> Path.of(folder).resolve(name))
            .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
            .findFirst();
    SharedData.require(found.isPresent(), "needs " + name + " (Debian: " + debianPackage + ")");
    return found.orElseThrow();
  }

  /** A TCP port on loopback that was free a moment ago. */
  public static int freePort() {
    try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Waits until the condition holds, and fails the test if it never does. */
  public static void await(String what, BooleanSupplier condition) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      Assertions.assertTrue(
          System.nanoTime() - start < PATIENCE.toNanos(), "waited in vain for " + what);
      LockSupport.parkNanos(10_000_000);
    }
  }
}
