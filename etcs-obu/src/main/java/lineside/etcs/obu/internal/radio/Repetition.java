package lineside.etcs.obu.internal.radio;

/** A message that is repeated while its answer is missing: three times, 15 s apart (A.3.1). */
final class Repetition {
  private static final double WAIT_S = 15;

  private int left = 3;
  private double sentS;

  enum Step {
    WAIT,
    REPEAT,
    GIVE_UP
  }

  Repetition(double sentS) {
    this.sentS = sentS;
  }

  Step at(double timeS) {
    if (timeS - sentS < WAIT_S) {
      return Step.WAIT;
    }
    sentS = timeS;
    return left-- > 0 ? Step.REPEAT : Step.GIVE_UP;
  }
}
