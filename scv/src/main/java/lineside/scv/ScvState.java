package lineside.scv;

/** The states of TAURO 9.3. */
public enum ScvState {
  NO_POWER,
  NOT_AVAILABLE,
  OPERATIONAL,
  FAILURE
}
