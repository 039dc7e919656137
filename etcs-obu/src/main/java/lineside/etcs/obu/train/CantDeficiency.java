package lineside.etcs.obu.train;

/** The cant deficiency categories, rising; the ordinal is NC_CDTRAIN (7.5.1.82.2). */
public enum CantDeficiency {
  MM_80,
  MM_100,
  MM_130,
  MM_150,
  MM_165,
  MM_180,
  MM_210,
  MM_225,
  MM_245,
  MM_275,
  MM_300;

  /** The cant deficiency that the train may run at. */
  public int millimetres() {
    return Integer.parseInt(name().substring("MM_".length()));
  }
}
