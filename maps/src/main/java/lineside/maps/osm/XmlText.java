package lineside.maps.osm;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** Streams an XML file's text, unpacked, and in the encoding that it has whatever it declares. */
final class XmlText {
  /** OSM's XML packs about 10 to 1. */
  private static final long MAX_PACKING_RATIO = 200;

  private static final int HEAD_BYTES = 200;
  private static final Pattern WESTERN = Pattern.compile("(?i)encoding=.(ISO-8859-1|windows-1252)");

  private XmlText() {}

  /** The text from its first {@code <}, so without a byte-order mark or blank lines. */
  static Reader open(Path file) throws IOException {
    InputStream in = new BufferedInputStream(Files.newInputStream(file));
    try {
      if (peek(in).startsWith("\u001f\u008b")) {
        in = new BufferedInputStream(new Capped(new GZIPInputStream(in), Files.size(file)));
      }
      var text = new BufferedReader(new InputStreamReader(in, charset(peek(in))));
      int first;
      do {
        text.mark(1);
        first = text.read();
      } while (first == '\uFEFF' || Character.isWhitespace(first));
      text.reset();
      return text;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  private static String peek(InputStream in) throws IOException {
    in.mark(HEAD_BYTES);
    String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
    in.reset();
    return head;
  }

  private static Charset charset(String head) {
    int zero = head.indexOf(0);
    if (zero >= 0) {
      return zero % 2 == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    return WESTERN.matcher(head).find() ? Charset.forName("windows-1252") : StandardCharsets.UTF_8;
  }

  private static final class Capped extends FilterInputStream {
    private long leftBytes;

    Capped(InputStream in, long packedBytes) {
      super(in);
      leftBytes = MAX_PACKING_RATIO * packedBytes;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      leftBytes -= count;
      if (leftBytes < 0) {
        throw new IOException(
            "unpacks to over " + MAX_PACKING_RATIO + " times its size, which is the limit");
      }
      return count;
    }
  }
}
