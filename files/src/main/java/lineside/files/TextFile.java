package lineside.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Text in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. Bytes that are none of these
 * are taken as Windows-1252, which can change the letters of a name but never a number. {@link
 * #read} then warns through the {@link System.Logger} named {@code lineside.files}.
 */
public final class TextFile {
  /** The size limit of a text file, unless its reader states a smaller one. */
  public static final int MAX_BYTES = 512 << 20;

  private static final int SAMPLE = 4096;

  private record Decoded(String text, boolean guessed) {}

  private TextFile() {}

  /** The file's text, with every line ending as {@code \n}. */
  public static String read(Path file) {
    return read(file, MAX_BYTES);
  }

  /** As {@link #read(Path)}, with a limit of the caller's. */
  public static String read(Path file, int maxBytes) {
    Decoded decoded = decoded(bytes(file, maxBytes));
    String text = decoded.text();
    if (looksBinary(text)) {
      throw new BadInputException(file, "holds binary data, where text is expected");
    }
    if (text.isBlank()) {
      throw new BadInputException(file, "the file is empty");
    }
    if (decoded.guessed()) {
      warnOfTheGuess(file, text);
    }
    return text;
  }

  /** As {@link #read(Path, int)}, for a file that may hold binary data between its lines. */
  public static String readMixed(Path file, int maxBytes) {
    return decode(bytes(file, maxBytes));
  }

  /** The text of bytes from any source, decoded as a file would be. */
  public static String decode(byte[] bytes) {
    return decoded(bytes).text();
  }

  private static void warnOfTheGuess(Path file, String text) {
    long line = 1 + text.chars().takeWhile(c -> c <= 0x7F).filter(c -> c == '\n').count();
    System.getLogger("lineside.files")
        .log(
            System.Logger.Level.WARNING,
            file
                + ": line "
                + line
                + " is not UTF-8, so the file is read as Windows-1252 (Western European);"
                + " if names come out wrong, save it as UTF-8");
  }

  private static byte[] bytes(Path file, int maxBytes) {
    InputFile.check(file, maxBytes);
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(maxBytes + 1);
    } catch (IOException e) {
      throw new BadInputException(file, e);
    }
    if (bytes.length > maxBytes) {
      throw InputFile.tooLarge(file, maxBytes);
    }
    return bytes;
  }

  private static Decoded decoded(byte[] bytes) {
    String text;
    boolean guessed = false;
    Charset charset = unicodeForm(bytes);
    try {
      text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      text = new String(bytes, charset);
      // UTF-8 with a stray byte has more sound letters beyond ASCII than broken ones.
      long broken = text.chars().filter(c -> c == '\uFFFD').count();
      long sound = text.chars().filter(c -> c > 0x7F).count() - broken;
      if (charset.equals(StandardCharsets.UTF_8)
          && sound < broken
          && !starts(bytes, 0xEF, 0xBB, 0xBF)) {
        text = new String(bytes, Charset.forName("windows-1252"));
        guessed = true;
      }
    }
    int start = 0;
    while (start < text.length() && text.charAt(start) == '\uFEFF') {
      start++;
    }
    // DOS tools end a file with Ctrl-Z.
    int end = text.endsWith("\u001A") ? text.length() - 1 : text.length();
    return new Decoded(
        text.substring(start, end).replace("\r\n", "\n").replace('\r', '\n'), guessed);
  }

  private static Charset unicodeForm(byte[] bytes) {
    if (starts(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (starts(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    if (starts(bytes, 0xFF, 0xFE) || mostlyZeroAt(bytes, 1)) {
      return StandardCharsets.UTF_16LE;
    }
    if (starts(bytes, 0xFE, 0xFF) || mostlyZeroAt(bytes, 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return StandardCharsets.UTF_8;
  }

  /** Latin text in UTF-16 has a zero in one byte of each pair, and not in the other. */
  private static boolean mostlyZeroAt(byte[] bytes, int half) {
    int pairs = Math.min(bytes.length, SAMPLE) / 2;
    int latin = 0;
    for (int i = 0; i < pairs; i++) {
      if (bytes[2 * i + half] == 0 && bytes[2 * i + 1 - half] != 0) {
        latin++;
      }
    }
    return latin > 0.7 * pairs;
  }

  private static boolean starts(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != prefix[i]) {
        return false;
      }
    }
    return true;
  }

  private static boolean looksBinary(String text) {
    int length = Math.min(text.length(), SAMPLE);
    long controls = text.chars().limit(length).filter(c -> c < 9 || (c > 13 && c < 32)).count();
    return controls > 0.03 * length;
  }
}
