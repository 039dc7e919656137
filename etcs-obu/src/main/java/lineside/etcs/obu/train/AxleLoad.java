package lineside.etcs.obu.train;

/** The axle load categories, rising; the ordinal is M_AXLELOADCAT (7.5.1.62). */
public enum AxleLoad {
  A,
  HS17,
  B1,
  B2,
  C2,
  C3,
  C4,
  D2,
  D3,
  D4,
  D4XL,
  E4,
  E5
}
