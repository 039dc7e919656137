package lineside.signalling.aspect;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;

/**
 * An EULYNX signal vector (TAURO 7.5), written as 12 hex digits.
 *
 * @param bits the six bytes, the first one highest
 */
public record SignalVector(long bits) {
  /** The value of a byte that was not read (7.5.1.1.5). */
  public static final int UNREAD = 0x00;

  /** The value of a byte that is intentionally dark or not equipped. */
  public static final int UNLIT = 0xFF;

  /** Nothing read. */
  public static final SignalVector NOT_DETECTED = new SignalVector(0);

  /** Every byte dark or not equipped. */
  public static final SignalVector DARK = new SignalVector(0xFFFF_FFFF_FFFFL);

  /** STOP as the signal converter builds it (9.2.3.3.12). */
  public static final SignalVector STOP = basic(0x01);

  /** Refuses more than six bytes. */
  public SignalVector {
    if (bits >>> 48 != 0) {
      throw new IllegalArgumentException("a signal vector has six bytes");
    }
  }

  /** The vector with this basic aspect and every other byte dark. */
  public static SignalVector basic(int code) {
    return DARK.with(VectorByte.BASIC_ASPECT, code);
  }

  /** The vector of 12 hex digits, in any case, with or without 0x and separators; else empty. */
  public static Optional<SignalVector> parse(String text) {
    String digits = text.strip().replaceFirst("^0[xX]", "").replaceAll("[ :_-]", "");
    return digits.matches("[0-9a-fA-F]{12}")
        ? Optional.of(new SignalVector(Long.parseLong(digits, 16)))
        : Optional.empty();
  }

  /** The vector of 12 hex digits that are known to be well formed. */
  public static SignalVector of(String hex) {
    return parse(hex).orElseThrow(() -> new IllegalArgumentException("not a vector: " + hex));
  }

  /** One byte, from 0 to 255. */
  public int get(VectorByte which) {
    return (int) (bits >>> which.shift) & 0xFF;
  }

  /** This vector with one byte replaced. */
  public SignalVector with(VectorByte which, int code) {
    if (code < 0 || code > 0xFF) {
      throw new IllegalArgumentException("not a byte: " + code);
    }
    return new SignalVector((bits & ~(0xFFL << which.shift)) | ((long) code << which.shift));
  }

  /** Whether every byte was read (table 5, condition 1). */
  public boolean isComplete() {
    return Arrays.stream(VectorByte.values()).allMatch(which -> get(which) != UNREAD);
  }

  /** Whether the basic aspect is one of the two for STOP (9.2.4.2.4.2). */
  public boolean isStop() {
    int basic = get(VectorByte.BASIC_ASPECT);
    return basic == 0x01 || basic == 0x21;
  }

  /**
   * What two frames of one signal say together (9.2.3.3.10); empty if they light one byte
   * differently (9.2.3.3.9.1).
   */
  public Optional<SignalVector> merge(SignalVector other) {
    for (VectorByte which : VectorByte.values()) {
      if (get(which) != UNLIT && other.get(which) != UNLIT && get(which) != other.get(which)) {
        return Optional.empty();
      }
    }
    return Optional.of(new SignalVector(bits & other.bits));
  }

  @Override
  public String toString() {
    return HexFormat.of().withUpperCase().toHexDigits(bits).substring(4);
  }
}
