package lineside.etcs.obu.dmi;

/** What is shown only on the driver's request. */
public enum Toggle {
  /** Permitted speed and target in SH, SR and OS (4.4.8.1.10, 4.4.11.1.7, 4.4.12.1.4). */
  SUPERVISION_LIMITS,
  /** 3.6.6.1. */
  GEOGRAPHICAL_POSITION,
  /** 5.18.8.2. */
  TUNNEL_STOPPING_AREAS
}
