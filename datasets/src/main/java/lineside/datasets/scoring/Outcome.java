package lineside.datasets.scoring;

/** How a reading compares with the truth. */
public enum Outcome {
  RIGHT,
  /** Something else was read, which allows no more. */
  SAFE_SIDE,
  WRONG_SIDE,
  /** Missed, or PER abstained. */
  UNREAD
}
