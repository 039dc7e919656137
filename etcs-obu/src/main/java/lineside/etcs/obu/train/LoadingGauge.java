package lineside.etcs.obu.train;

/** The loading gauge profiles; the ordinal is M_LOADINGGAUGE (7.5.1.68). */
public enum LoadingGauge {
  /** The train fits none of the interoperable profiles. */
  OTHER,
  G1,
  GA,
  GB,
  GC
}
