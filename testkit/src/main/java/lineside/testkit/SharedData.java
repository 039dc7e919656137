package lineside.testkit;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/** Real data and standards that lie beside the checkout, in {@code ../shared}. */
public final class SharedData {
  private SharedData() {}

  /** The file or folder; where it is absent the test is skipped, or fails if {@code CI=true}. */
  public static Path path(String relative) {
    Path path = checkout().resolveSibling("shared").resolve(relative);
    require(Files.exists(path), "needs ../shared/" + relative + " beside the checkout");
    return path;
  }

  /** Skips the test with the reason unless the condition holds; in CI it fails instead. */
  public static void require(boolean condition, String reason) {
    if ("true".equals(System.getenv("CI"))) {
      Assertions.assertTrue(condition, reason);
    }
    Assumptions.assumeTrue(condition, reason);
  }

  /** The repository's root. */
  public static Path checkout() {
    for (Path dir = Path.of("").toAbsolutePath(); dir != null; dir = dir.getParent()) {
      if (Files.isDirectory(dir.resolve(".mvn"))) {
        return dir;
      }
    }
    throw new IllegalStateException("tests must run inside the checkout");
  }
}
