package lineside.etcs.language.eurobalise;

import java.util.Arrays;
import lineside.etcs.language.Bits;

/** The 1024 valid 11-bit words of annex B2, which stand for 10-bit blocks in rising order. */
final class Words {
  static final int BITS = 11;
  static final int USER_BITS = 10;

  // The standard gives no rule for the words, but the inverse of each is a word too. So these runs
  // of the 512 words below 1024 determine them all.
  private static final String LOWER_HALF =
      """
      65-93 97-126 129 134 137 140 142-144 146-150 153 155 164-166 171 175-177 186-190 193 195 205
      207-209 218 220 225-228 230 234-235 239-240 252 254 257 259-267 270-272 276-279 282-283
      290-291 293 302-305 308-309 312-314 316-318 321-327 334-341 344-349 356-371 377 379 382
      385-386 388-389 392-408 412-413 420-435 438-439 442 444-446 449 458-459 462-467 472-477
      482-497 500-503 506-507 510 513 516-517 526-533 536-541 547-551 556 559-562 573-574 577-579
      584 588-603 610-615 617-624 628 630-631 638 641 652 655-667 675-677 683-689 698-702 705-707
      709-711 719-721 730 732-733 738-741 744-747 749-753 756-757 760-764 766 769 771 774-775
      780-784 788-789 793 795-797 803 805 814-816 818 828-830 833-837 846-848 852 858-859 868 870
      872-876 879-883 886-887 894 897 899-918 920-923 925 931-933 936-945 954 956-958 961 976
      996-1021
      """;

  private static final int[] WORD_OF_BLOCK = new int[1 << USER_BITS];
  private static final int[] BLOCK_OF_WORD = new int[1 << BITS];

  static {
    Arrays.fill(BLOCK_OF_WORD, -1);
    int block = 0;
    for (String run : LOWER_HALF.strip().replace('\n', ' ').split(" ", -1)) {
      String[] ends = run.split("-", -1);
      int last = Integer.parseInt(ends[ends.length - 1]);
      for (int word = Integer.parseInt(ends[0]); word <= last; word++) {
        pair(block, word);
        pair(WORD_OF_BLOCK.length - 1 - block, BLOCK_OF_WORD.length - 1 - word);
        block++;
      }
    }
  }

  private Words() {}

  static int word(int block) {
    return WORD_OF_BLOCK[block];
  }

  static int block(int word) {
    return BLOCK_OF_WORD[word];
  }

  static boolean isValid(int word) {
    return BLOCK_OF_WORD[word] >= 0;
  }

  /** The alphabet condition (4.3.2.5.2). */
  static boolean allValid(Bits bits) {
    for (int at = 0; at < bits.length(); at += BITS) {
      if (!isValid((int) bits.read(at, BITS))) {
        return false;
      }
    }
    return true;
  }

  private static void pair(int block, int word) {
    WORD_OF_BLOCK[block] = word;
    BLOCK_OF_WORD[word] = block;
  }
}
