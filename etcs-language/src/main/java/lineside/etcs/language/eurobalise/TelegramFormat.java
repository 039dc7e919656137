package lineside.etcs.language.eurobalise;

import java.math.BigInteger;

/** The two telegram lengths, with the constants that differ between them. */
public enum TelegramFormat {
  /** 341 bits, of which 210 are user bits. */
  SHORT(
      341,
      210,
      121,
      6,
      Polynomials.of(10, 8, 7, 5, 3, 1, 0),
      Polynomials.of(
          75, 72, 71, 70, 69, 68, 66, 65, 64, 63, 60, 55, 54, 49, 47, 46, 45, 44, 43, 42, 41, 39,
          38, 37, 36, 34, 33, 32, 31, 30, 27, 25, 22, 19, 17, 13, 12, 11, 10, 6, 3, 1, 0)),
  /** 1023 bits, of which 830 are user bits. */
  LONG(
      1023,
      830,
      77,
      10,
      Polynomials.of(10, 9, 7, 6, 4, 3, 2, 1, 0),
      Polynomials.of(
          75, 73, 72, 71, 67, 62, 61, 60, 57, 56, 55, 52, 51, 49, 46, 45, 44, 43, 41, 37, 35, 34,
          33, 31, 30, 28, 26, 24, 21, 17, 16, 15, 13, 12, 11, 9, 4, 1, 0));

  // What follows the shaped data, in order (4.3.1.2).
  static final int CONTROL_BITS = 3;
  static final int SCRAMBLING_BITS = 12;
  static final int EXTRA_SHAPING_BITS = 10;
  static final int CHECK_BITS = 85;

  /** Not inverted, and the only format that is defined. */
  static final int CONTROL = 0b001;

  /** The extra bits r that a receiver must see repeated (4.3.4.1). */
  final int extraBits;

  /** The longest run of valid words allowed two or more bits out of step (4.3.2.5.3). */
  final int offSynchRun;

  /** f(x) of 4.3.2.4. */
  final BigInteger synchronisation;

  /** g(x) of 4.3.2.4. */
  final BigInteger parity;

  private final int length;
  private final int userBits;

  TelegramFormat(
      int length,
      int userBits,
      int extraBits,
      int offSynchRun,
      BigInteger synchronisation,
      BigInteger parity) {
    this.length = length;
    this.userBits = userBits;
    this.extraBits = extraBits;
    this.offSynchRun = offSynchRun;
    this.synchronisation = synchronisation;
    this.parity = parity;
  }

  /** The number of bits on the air gap. */
  public int length() {
    return length;
  }

  /** The number of user bits. */
  public int userBits() {
    return userBits;
  }

  /** Whether so many bits are one copy, give or take the padding to a whole byte. */
  boolean isOneCopy(int bits) {
    return bits >= length && bits <= (length + 7) / Byte.SIZE * Byte.SIZE;
  }

  int dataBits() {
    return userBits / Words.USER_BITS * Words.BITS;
  }
}
