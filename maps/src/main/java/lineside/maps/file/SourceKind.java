package lineside.maps.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import lineside.files.BadInputException;
import lineside.files.InputFile;

/** What a file is, by its first bytes and whatever its name. */
enum SourceKind {
  JSON,
  XML,
  PBF,
  GZIP,
  OTHER;

  /** Over the size of OpenStreetMap's extract of any one country. */
  static final long MAX_BYTES = 16L << 30;

  private static final int HEAD_BYTES = 4096;

  static SourceKind of(Path file) {
    InputFile.check(file, MAX_BYTES);
    if (!Files.isRegularFile(file)) {
      // A pipe can be read only once.
      return JSON;
    }
    byte[] head;
    try (InputStream in = Files.newInputStream(file)) {
      head = in.readNBytes(HEAD_BYTES);
    } catch (IOException e) {
      throw new BadInputException(file, e);
    }
    String raw = new String(head, StandardCharsets.ISO_8859_1);
    if (raw.startsWith("OSMHeader", 6)) {
      return PBF;
    }
    if (raw.startsWith("\u001f\u008b")) {
      return GZIP;
    }
    // Without byte-order marks and the zeros of UTF-16, the first character decides.
    String text = raw.replaceAll("[^!-~]", "");
    if (text.startsWith("<")) {
      return XML;
    }
    return text.isEmpty() || "{[/".indexOf(text.charAt(0)) >= 0 ? JSON : OTHER;
  }
}
