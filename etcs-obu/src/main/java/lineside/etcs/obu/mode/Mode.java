package lineside.etcs.obu.mode;

import java.util.List;

/** The modes of 4.4, in the column order of chapter 4's tables. */
public enum Mode {
  /** No Power. */
  NP,
  /** Stand By. */
  SB,
  /** Passive Shunting. */
  PS,
  /** Shunting. */
  SH,
  /** Full Supervision. */
  FS,
  /** Limited Supervision. */
  LS,
  /** Staff Responsible. */
  SR,
  /** On Sight. */
  OS,
  /** Sleeping. */
  SL,
  /** Non Leading. */
  NL,
  /** Unfitted. */
  UN,
  /** Trip. */
  TR,
  /** Post Trip. */
  PT,
  /** System Failure. */
  SF,
  /** Isolation. */
  IS,
  /** National System. */
  SN,
  /** Reversing. */
  RV;

  private static final List<Mode> BY_CODE =
      List.of(FS, OS, SR, SH, UN, SL, SB, TR, PT, SF, IS, NL, LS, SN, RV, PS);

  /** M_MODE (7.5.1.72); -1 for No Power, which has none. */
  public int code() {
    return BY_CODE.indexOf(this);
  }

  /** Whether another engine leads the train, so that this one never brakes it. */
  public boolean isSlave() {
    return this == SL || this == NL || this == PS;
  }
}
