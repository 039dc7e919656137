package lineside.signalling.c39;

/** The state of PER's function "read target signal aspect" (TAURO 8.2.2.1.2.1). */
public enum RtsaStatus {
  AVAILABLE,
  ACTIVE,
  FAILURE,
  NOT_AVAILABLE
}
