package lineside.etcs.language;

/** Takes values from bits, in order. */
final class BitSource implements Source {
  private final Bits bits;
  private int position;

  BitSource(Bits bits) {
    this.bits = bits;
  }

  @Override
  public long next(Variable variable, int width) {
    long value = peek(variable.name(), width);
    position += width;
    return value;
  }

  long peek(String what, int width) {
    require(what, width);
    return bits.read(position, width);
  }

  Bits take(String what, int length) {
    require(what, length);
    position += length;
    return bits.slice(position - length, position);
  }

  int position() {
    return position;
  }

  int remaining() {
    return bits.length() - position;
  }

  boolean restIsZero() {
    for (int i = position; i < bits.length(); i++) {
      if (bits.get(i)) {
        return false;
      }
    }
    return true;
  }

  private void require(String what, int length) {
    if (length > remaining()) {
      throw new Unreadable(
          Refusal.CUT_OFF,
          "cut off after " + bits.length() + " bits, in " + what + " at bit " + position);
    }
  }
}
