package lineside.app.link;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.List;
import java.util.Set;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import lineside.files.BadInputException;
import lineside.files.TextFile;

/** The secret that the boxes of one train share. No method or message gives it away. */
public final class Key {
  /** The length of a signature: all of HMAC-SHA256. */
  public static final int SIGNATURE_BYTES = 32;

  private static final String ALGORITHM = "HmacSHA256";
  private static final int MIN_CHARACTERS = 32;
  private static final int MIN_DISTINCT_CHARACTERS = 8;
  private static final int MAX_FILE_BYTES = 4096;
  private static final String MEND = "; make one with: (umask 077; openssl rand -hex 32 > FILE)";

  private final SecretKeySpec secret;
  private final List<String> warnings;

  private Key(String text, List<String> warnings) {
    this.secret = new SecretKeySpec(text.getBytes(US_ASCII), ALGORITHM);
    this.warnings = warnings;
  }

  /** The key in a file: one word of at least 32 ASCII characters, which are its bytes. */
  public static Key read(Path file) {
    String text = TextFile.read(file, MAX_FILE_BYTES).strip();
    if (!text.chars().allMatch(it -> it > ' ' && it <= '~')) {
      throw new BadInputException(file, "a key is one word of ASCII characters on one line" + MEND);
    }
    if (text.length() < MIN_CHARACTERS) {
      throw new BadInputException(
          file, "the key is too short: it needs " + MIN_CHARACTERS + " characters" + MEND);
    }
    if (text.chars().distinct().count() < MIN_DISTINCT_CHARACTERS) {
      throw new BadInputException(
          file, "the key repeats a few characters, so it is no secret" + MEND);
    }
    return new Key(
        text,
        isOpenToOthers(file)
            ? List.of(file + ": other users may read or change the key; run: chmod o-rw " + file)
            : List.of());
  }

  /** What the user should mend about the file. */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * HMAC-SHA256 of the context, a line feed and the data.
   *
   * @param context names the use, so that a signature made for one is worthless for another
   */
  public byte[] sign(String context, byte[] data) {
    try {
      Mac mac = Mac.getInstance(ALGORITHM);
      mac.init(secret);
      mac.update((context + "\n").getBytes(UTF_8));
      return mac.doFinal(data);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every Java runtime has " + ALGORITHM, e);
    }
  }

  /** Whether the signature is right, found in a time that does not depend on where it is wrong. */
  public boolean verifies(String context, byte[] data, byte[] signature) {
    return MessageDigest.isEqual(sign(context, data), signature);
  }

  /** Whether someone has typed this key, found in a time that tells nothing of it. */
  public boolean matches(String typed) {
    return verifies("typed", typed.strip().getBytes(UTF_8), sign("typed", secret.getEncoded()));
  }

  @Override
  public String toString() {
    return "Key[hidden]";
  }

  /** The file's group may read it: that is how a service is usually given a secret. */
  private static boolean isOpenToOthers(Path file) {
    var view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    if (view == null) {
      return false;
    }
    try {
      Set<PosixFilePermission> granted = view.readAttributes().permissions();
      return granted.contains(PosixFilePermission.OTHERS_READ)
          || granted.contains(PosixFilePermission.OTHERS_WRITE);
    } catch (IOException e) {
      throw new BadInputException(file, e);
    }
  }
}
