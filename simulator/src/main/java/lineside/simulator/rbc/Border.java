package lineside.simulator.rbc;

/** A place where trains come under an RBC or leave it. */
public sealed interface Border {
  /** Metres along the route. */
  double placeM();

  /**
   * Trains change to a level here, given as M_LEVELTR: 0, 1 for NTC, then 2, 3 and 4 for levels 1,
   * 2 and 3.
   */
  record ToLevel(double placeM, int level, int nidNtc) implements Border {}

  /** Trains are handed over to another RBC here. */
  record ToRbc(double placeM, int nidC, int nidRbc) implements Border {}
}
