package lineside.app.web;

import java.util.Optional;

/**
 * One kind of question to the driver. Each asking has a number of its own, which the answer must
 * name, so an answer that is late or repeated cannot be taken for a later question.
 */
final class Prompt {

  /** The number while nothing can be answered. */
  static final long NONE = 0;

  /** An on-board in another box goes on asking for some cycles after it has been answered. */
  private static final int SETTLING_CYCLES = 10;

  private Optional<?> subject = Optional.empty();
  private long askings;
  private int settling;
  private volatile long open = NONE;

  /** Takes what a cycle asks; subjects that are equal are the same question. */
  void follow(Optional<?> now) {
    if (!now.equals(subject) || (settling > 0 && --settling == 0)) {
      subject = now;
      settling = 0;
      open = now.isPresent() ? ++askings : NONE;
    }
  }

  /** The number of the open question. Any thread may ask. */
  long number() {
    return open;
  }

  boolean isOpen(long number) {
    return number != NONE && number == open;
  }

  /** Closes the question, if this is its number. */
  boolean answer(long number) {
    if (!isOpen(number)) {
      return false;
    }
    open = NONE;
    settling = SETTLING_CYCLES;
    return true;
  }
}
