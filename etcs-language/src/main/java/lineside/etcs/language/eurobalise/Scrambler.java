package lineside.etcs.language.eurobalise;

import java.util.Arrays;
import lineside.etcs.language.Bits;

/** Turns user bits into shaped data and back (4.3.2.2, 4.3.2.3). */
final class Scrambler {
  /** Formula 2; the product wraps at 32 bits. */
  private static final int SEED_FACTOR = (int) 2_801_775_573L;

  /** h(x) without x^32: x^31 + x^30 + x^29 + x^27 + x^25 + 1. */
  private static final int FEEDBACK = 0xEA000001;

  private static final int BLOCK_MASK = (1 << Words.USER_BITS) - 1;

  private int register;

  private Scrambler(int scramblingBits) {
    register = SEED_FACTOR * scramblingBits;
  }

  static Bits shapedData(Bits user, int scramblingBits) {
    int[] blocks = new int[user.length() / Words.USER_BITS];
    Arrays.setAll(blocks, i -> (int) user.read(i * Words.USER_BITS, Words.USER_BITS));
    blocks[0] = Arrays.stream(blocks).sum() & BLOCK_MASK;
    Scrambler scrambler = new Scrambler(scramblingBits);
    Bits.Writer data = Bits.writer();
    for (int block : blocks) {
      data.add(Words.word(scrambler.pass(block, true)), Words.BITS);
    }
    return data.toBits();
  }

  static Bits userBits(Bits shapedData, int scramblingBits) {
    int[] blocks = new int[shapedData.length() / Words.BITS];
    Scrambler scrambler = new Scrambler(scramblingBits);
    for (int i = 0; i < blocks.length; i++) {
      int word = (int) shapedData.read(i * Words.BITS, Words.BITS);
      blocks[i] = scrambler.pass(Words.block(word), false);
    }
    blocks[0] -= Arrays.stream(blocks, 1, blocks.length).sum();
    Bits.Writer user = Bits.writer();
    for (int block : blocks) {
      user.add(block & BLOCK_MASK, Words.USER_BITS);
    }
    return user.toBits();
  }

  /** In both directions it is the scrambled bit that is fed back. */
  private int pass(int block, boolean scrambling) {
    int result = 0;
    for (int bit = Words.USER_BITS - 1; bit >= 0; bit--) {
      int in = (block >> bit) & 1;
      int out = in ^ (register >>> 31);
      register = (register << 1) ^ ((scrambling ? out : in) * FEEDBACK);
      result = (result << 1) | out;
    }
    return result;
  }
}
