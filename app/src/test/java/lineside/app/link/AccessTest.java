package lineside.app.link;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import lineside.files.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AccessTest {
  private static final String SECRET = "3f9c1d7be2a84f60915c7d0e4b6a2c88";

  @TempDir Path folder;

  private Path file(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("lineside.key"), bytes);
  }

  @Test
  void aKeyIsTheSameHoweverAnEditorSavedIt() throws IOException {
    byte[] signature = Key.read(file(SECRET.getBytes(UTF_8))).sign("test", new byte[1]);
    Key saved = Key.read(file((SECRET + "\r\n").getBytes(UTF_16)));

    assertThat(saved.verifies("test", new byte[1], signature)).isTrue();
    assertThat(saved.verifies("other use", new byte[1], signature)).isFalse();
    assertThat(saved.matches(SECRET)).isTrue();
    assertThat(saved.matches(SECRET + "0")).isFalse();
    assertThat(saved.toString()).doesNotContain(SECRET);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3f9c1d7be2a84f6",
        "abababababababababababababababababab",
        SECRET + "\n" + SECRET,
        "ä" + SECRET
      })
  void aWeakKeyIsRefusedWithoutBeingShown(String text) throws IOException {
    Path file = file(text.getBytes(UTF_8));
    assertThatThrownBy(() -> Key.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("lineside.key", "openssl rand")
        .hasMessageNotContaining(text.substring(1, 12));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aKeyThatOthersMayReadGivesAWarning() throws IOException {
    Path file = file(SECRET.getBytes(UTF_8));
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r--r--"));
    assertThat(Key.read(file).warnings()).singleElement().asString().contains("chmod");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    assertThat(Key.read(file).warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"4701", ":4701", "localhost:4701", "udp://127.0.0.2:4701", "[::1]:4701"})
  void loopbackNeedsNoKey(String text) {
    assertThat(Address.parse(text).resolve(Optional.empty()).getAddress().isLoopbackAddress())
        .isTrue();
  }

  /** The guard alone is asked, which looks nothing up and opens no socket. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.0.0.0:1",
        "[::]:1",
        "192.0.2.1:1",
        "127.0.0.1.invalid:1",
        "localhost.invalid:1",
        "127.0.0.256:1"
      })
  void anyOtherAddressNeedsAKey(String text) {
    Address address = Address.parse(text);
    assertThatThrownBy(() -> address.requireAllowed(Optional.empty()))
        .hasMessageContaining("needs a key");
    address.requireAllowed(Network.key(folder, "train"));
  }

  /** No socket can have this port, so even a broken guard would open none. */
  @Test
  void neitherEndOpensASocketBeyondLoopbackWithoutAKey() {
    var address = new Address("192.0.2.1", -1);
    assertThatThrownBy(() -> Endpoint.listen(Purpose.VEHICLE, address, Optional.empty(), () -> 0))
        .hasMessageContaining("needs a key");
    assertThatThrownBy(() -> Endpoint.call(Purpose.ON_BOARD, address, Optional.empty(), () -> 0))
        .hasMessageContaining("needs a key");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "localhost", "65536", "::1:4701", "a b:1", "127.0.0.1:-1"})
  void whatIsNoAddressIsRefusedWithTheForms(String text) {
    assertThatThrownBy(() -> Address.parse(text)).hasMessageContaining("HOST:PORT");
  }
}
