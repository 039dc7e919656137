package lineside.etcs.language;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable string of bits, most significant first, as it goes over the air gap. */
public final class Bits {
  /** No bits at all. */
  public static final Bits EMPTY = new Bits(new byte[0], 0);

  // Bits past the length are zero, so equal strings have equal arrays.
  private final byte[] bytes;
  private final int length;

  private Bits(byte[] bytes, int length) {
    this.bytes = bytes;
    this.length = length;
  }

  /** Eight bits for each byte. */
  public static Bits ofBytes(byte[] bytes) {
    return new Bits(bytes.clone(), bytes.length * Byte.SIZE);
  }

  /**
   * Four bits for each hex digit. Takes what logs and dumps hold: either case, {@code 0x} before
   * the whole or before each byte, and blanks, colons, commas, dashes or underscores in between.
   */
  public static Decoded<Bits> parseHex(String text) {
    Writer out = writer();
    boolean afterSeparator = true;
    int i = 0;
    while (i < text.length()) {
      char c = text.charAt(i);
      boolean separator = Character.isWhitespace(c) || ":,-_\u00a0".indexOf(c) >= 0;
      if (afterSeparator && text.regionMatches(true, i, "0x", 0, 2)) {
        i++;
      } else if (c < 128 && Character.digit(c, 16) >= 0) {
        out.add(Character.digit(c, 16), 4);
      } else if (!separator) {
        String shown = c > ' ' && c < 127 ? "'" + c + "'" : "U+%04X".formatted((int) c);
        return Decoded.refused(
            Refusal.NOT_HEX, "character " + (i + 1) + ", " + shown + ", is not a hex digit");
      }
      afterSeparator = separator;
      i++;
    }
    return Decoded.of(out.toBits());
  }

  /** As {@link #parseHex}, for text that is known to be hex. */
  public static Bits ofHex(String text) {
    return parseHex(text).orElseThrow();
  }

  /** One bit for each {@code 0} or {@code 1}. */
  public static Bits ofBinary(String text) {
    Writer out = writer();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c != '0' && c != '1') {
        throw new IllegalArgumentException("character " + (i + 1) + " is neither 0 nor 1");
      }
      out.add(c == '1');
    }
    return out.toBits();
  }

  /** An empty string of bits to append to. */
  public static Writer writer() {
    return new Writer();
  }

  /** The number of bits. */
  public int length() {
    return length;
  }

  /** The bit at an index; 0 is the first sent. */
  public boolean get(int index) {
    Objects.checkIndex(index, length);
    return (bytes[index >> 3] & (0x80 >> (index & 7))) != 0;
  }

  /** Up to 64 bits as an unsigned number. */
  public long read(int from, int width) {
    long value = 0;
    for (int i = from; i < from + width; i++) {
      value = (value << 1) | (get(i) ? 1 : 0);
    }
    return value;
  }

  /** The bits from {@code from} up to, and without, {@code to}. */
  public Bits slice(int from, int to) {
    Objects.checkFromToIndex(from, to, length);
    Writer out = writer();
    for (int i = from; i < to; i++) {
      out.add(get(i));
    }
    return out.toBits();
  }

  /** These bits, then the others. */
  public Bits concat(Bits others) {
    return writer().add(this).add(others).toBits();
  }

  /** These bits, lengthened to {@code total} with ones or zeros. */
  public Bits filled(int total, boolean bit) {
    Writer out = writer().add(this);
    for (int i = length; i < total; i++) {
      out.add(bit);
    }
    return out.toBits();
  }

  /** Every bit turned over. */
  public Bits inverted() {
    Writer out = writer();
    for (int i = 0; i < length; i++) {
      out.add(!get(i));
    }
    return out.toBits();
  }

  /** Whole bytes, padded with zeros on the right. */
  public byte[] toBytes() {
    return bytes.clone();
  }

  /** Upper-case hex of whole bytes, padded with zeros on the right. */
  public String toHex() {
    return HexFormat.of().withUpperCase().formatHex(bytes);
  }

  /** A {@code 0} or {@code 1} for each bit. */
  public String toBinary() {
    StringBuilder text = new StringBuilder(length);
    for (int i = 0; i < length; i++) {
      text.append(get(i) ? '1' : '0');
    }
    return text.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Bits that && length == that.length && Arrays.equals(bytes, that.bytes);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(bytes) + length;
  }

  @Override
  public String toString() {
    return toHex() + " (" + length + " bits)";
  }

  /** Appends bits. */
  public static final class Writer {
    private byte[] bytes = new byte[32];
    private int length;

    private Writer() {}

    /** Appends one bit. */
    public Writer add(boolean bit) {
      if (length == bytes.length * Byte.SIZE) {
        bytes = Arrays.copyOf(bytes, bytes.length * 2);
      }
      if (bit) {
        bytes[length >> 3] |= (byte) (0x80 >> (length & 7));
      }
      length++;
      return this;
    }

    /** Appends the low {@code width} bits of a number. */
    public Writer add(long value, int width) {
      for (int i = width - 1; i >= 0; i--) {
        add(((value >>> i) & 1) != 0);
      }
      return this;
    }

    /** Appends a string of bits. */
    public Writer add(Bits bits) {
      for (int i = 0; i < bits.length; i++) {
        add(bits.get(i));
      }
      return this;
    }

    /** What has been appended so far. */
    public Bits toBits() {
      return new Bits(Arrays.copyOf(bytes, (length + 7) / Byte.SIZE), length);
    }
  }
}
