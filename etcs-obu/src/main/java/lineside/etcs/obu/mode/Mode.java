package lineside.etcs.obu.mode;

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
  RV
}
