package lineside.etcs.obu.diagnosis;

/** What trackside wants done when an announced group is faulty, in the order of Q_LINKREACTION. */
public enum Reaction {
  TRIP,
  SERVICE_BRAKE,
  NONE
}
