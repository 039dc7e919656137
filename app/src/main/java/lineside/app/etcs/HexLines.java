package lineside.app.etcs;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import lineside.files.BadInputException;
import lineside.files.TextFile;

/** Lines from a stream as they arrive, in the encodings that shells and editors write. */
final class HexLines {
  /** Longer lines are cut one character after this, so that the caller can refuse them. */
  static final int MAX_CHARACTERS = 1 << 20;

  private static final int MAX_WIDE_BYTES = 64 << 20;

  private final Reader reader;
  private boolean afterReturn;

  HexLines(InputStream stream) throws IOException {
    BufferedInputStream in = new BufferedInputStream(stream);
    in.mark(2);
    int first = in.read();
    int second = first == '\n' ? first : in.read();
    in.reset();
    // Windows PowerShell redirects as UTF-16. That comes from files, so it need not be streamed.
    if (first == 0 || second == 0 || first >= 0xFE) {
      reader = new StringReader(all(in));
    } else {
      reader = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
    }
  }

  /** The whole of a stream as text. */
  static String all(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MAX_WIDE_BYTES + 1);
    if (bytes.length > MAX_WIDE_BYTES) {
      throw new BadInputException("the input is larger than the limit of 64 MB; split it");
    }
    return TextFile.decode(bytes);
  }

  /** The next line without its ending, or nothing at the end of the stream. */
  Optional<String> next() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = reader.read(); c >= 0; c = reader.read()) {
      boolean secondHalf = afterReturn && c == '\n';
      afterReturn = c == '\r';
      if (secondHalf) {
        continue;
      }
      if (c == '\r' || c == '\n') {
        return Optional.of(line.toString());
      }
      // A byte-order mark, and the Ctrl-Z with which DOS tools end a file, are no content.
      if (c != 0xFEFF && c != 0x1A && line.length() <= MAX_CHARACTERS) {
        line.append((char) c);
      }
    }
    return line.isEmpty() ? Optional.empty() : Optional.of(line.toString());
  }
}
