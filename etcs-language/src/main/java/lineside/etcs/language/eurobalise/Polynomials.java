package lineside.etcs.language.eurobalise;

import java.math.BigInteger;
import lineside.etcs.language.Bits;

/** Polynomials over GF(2), held as numbers whose bit i is the coefficient of x^i (4.3.2.1). */
final class Polynomials {
  private Polynomials() {}

  static BigInteger of(int... exponents) {
    BigInteger sum = BigInteger.ZERO;
    for (int exponent : exponents) {
      sum = sum.setBit(exponent);
    }
    return sum;
  }

  /** The first bit is the highest coefficient. */
  static BigInteger of(Bits bits) {
    return new BigInteger(1, bits.toBytes()).shiftRight(-bits.length() & 7);
  }

  static BigInteger product(BigInteger one, BigInteger other) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < one.bitLength(); i++) {
      if (one.testBit(i)) {
        sum = sum.xor(other.shiftLeft(i));
      }
    }
    return sum;
  }

  static BigInteger remainder(BigInteger dividend, BigInteger divisor) {
    BigInteger rest = dividend;
    while (rest.bitLength() >= divisor.bitLength()) {
      rest = rest.xor(divisor.shiftLeft(rest.bitLength() - divisor.bitLength()));
    }
    return rest;
  }
}
