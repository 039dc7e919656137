package lineside.etcs.obu.train;

/** The "other international" train categories; the ordinal is NC_DIFF and the bit of NC_TRAIN. */
public enum OtherCategory {
  FREIGHT_P,
  FREIGHT_G,
  PASSENGER
}
