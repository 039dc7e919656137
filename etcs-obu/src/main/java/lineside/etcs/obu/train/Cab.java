package lineside.etcs.obu.train;

/** The driving cabs, one at each end of the train. */
public enum Cab {
  A,
  B
}
