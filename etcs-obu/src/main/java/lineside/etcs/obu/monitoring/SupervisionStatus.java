package lineside.etcs.obu.monitoring;

/** The supervision statuses, in rising order of precedence (3.13.10.1.1). */
public enum SupervisionStatus {
  NORMAL,
  INDICATION,
  OVERSPEED,
  WARNING,
  INTERVENTION
}
