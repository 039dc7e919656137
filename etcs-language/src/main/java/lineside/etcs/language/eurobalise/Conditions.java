package lineside.etcs.language.eurobalise;

import lineside.etcs.language.Bits;

/** The tests that a candidate telegram must pass (4.3.2.5). All of them wrap around its end. */
final class Conditions {
  private static final int NEAR_SYNCH_RUN = 2;
  private static final int UNDER_SAMPLED_RUN = 30;
  private static final int APERIODIC_WINDOW = 2 * Words.BITS;

  private Conditions() {}

  static boolean allHold(Bits telegram, TelegramFormat format) {
    return Words.allValid(telegram)
        && offSynchParsing(telegram, format)
        && (format == TelegramFormat.SHORT || aperiodic(telegram))
        && underSampling(telegram);
  }

  /** 4.3.2.5.3. */
  private static boolean offSynchParsing(Bits telegram, TelegramFormat format) {
    for (int offset = 1; offset < Words.BITS; offset++) {
      boolean near = offset == 1 || offset == Words.BITS - 1;
      if (longestRun(telegram, offset) > (near ? NEAR_SYNCH_RUN : format.offSynchRun)) {
        return false;
      }
    }
    return true;
  }

  /** 4.3.2.5.4. */
  static boolean aperiodic(Bits telegram) {
    for (int at = 0; at < telegram.length(); at += Words.BITS) {
      int here = cyclic(telegram, at, APERIODIC_WINDOW);
      for (int slip = -3; slip <= 3; slip++) {
        int there = cyclic(telegram, at + TelegramFormat.SHORT.length() + slip, APERIODIC_WINDOW);
        if (Integer.bitCount(here ^ there) < (slip == 0 ? 3 : 2)) {
          return false;
        }
      }
    }
    return true;
  }

  /** 4.3.2.5.5. Every word boundary is tried, so it does not matter where sampling starts. */
  static boolean underSampling(Bits telegram) {
    for (int factor = 2; factor <= 16; factor *= 2) {
      Bits.Writer writer = Bits.writer();
      for (int i = 0; i < telegram.length(); i++) {
        writer.add(telegram.get(i * factor % telegram.length()));
      }
      Bits sampled = writer.toBits();
      for (int offset = 0; offset < Words.BITS; offset++) {
        if (longestRun(sampled, offset) > UNDER_SAMPLED_RUN) {
          return false;
        }
      }
    }
    return true;
  }

  private static int longestRun(Bits telegram, int offset) {
    int longest = 0;
    int run = 0;
    // Past the end, go on only while a run lasts.
    for (int at = 0;
        at < telegram.length() || (run > 0 && at < 2 * telegram.length());
        at += Words.BITS) {
      run = Words.isValid(cyclic(telegram, at + offset, Words.BITS)) ? run + 1 : 0;
      longest = Math.max(longest, run);
    }
    return longest;
  }

  private static int cyclic(Bits telegram, int from, int width) {
    int value = 0;
    for (int i = from; i < from + width; i++) {
      value = (value << 1) | (telegram.get(i % telegram.length()) ? 1 : 0);
    }
    return value;
  }
}
