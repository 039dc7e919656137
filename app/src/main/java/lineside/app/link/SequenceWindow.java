package lineside.app.link;

/** Which of a sender's last 64 sequence numbers have been taken. */
final class SequenceWindow {
  private long newest;

  /** Bit n stands for the number {@code newest - n}. */
  private long taken;

  /** The highest number taken, or 0. */
  long newest() {
    return newest;
  }

  /** Takes a number, once, and returns how many it skips. */
  long take(long sequence) throws RefusedException {
    if (sequence > newest) {
      long step = sequence - newest;
      long skipped = newest == 0 ? 0 : step - 1;
      taken = (step < Long.SIZE ? taken << step : 0) | 1;
      newest = sequence;
      return skipped;
    }
    long behind = newest - sequence;
    if (behind >= Long.SIZE) {
      throw new RefusedException(
          Count.LATE,
          "a sequence number was far behind; a sender that restarts needs a new session");
    }
    if ((taken >>> behind & 1) == 1) {
      throw new RefusedException(Count.REPEATED, "a datagram came twice");
    }
    taken |= 1L << behind;
    return 0;
  }
}
