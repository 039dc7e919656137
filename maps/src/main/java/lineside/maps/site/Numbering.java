package lineside.maps.site;

import java.util.OptionalInt;

/** The parts of a point's identity that a site fixes; the rest is given at import. */
public record Numbering(OptionalInt nidC, OptionalInt nidBg) {
  /** Any free number. */
  public static final Numbering ANY = new Numbering(OptionalInt.empty(), OptionalInt.empty());
}
