package lineside.signalling.c39;

/** Tells PER which cab is active, and so which camera to use (TAURO 13.1.1.4). */
public enum ActiveCab implements C39Message {
  NONE,
  CAB_1,
  CAB_2
}
