package lineside.maps.site;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lineside.signalling.aspect.AspectMeaning;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.aspect.VectorByte;

/** What a signal's frames can show together (TAURO 7.4.3.1.9, 9.2.3.3.10). */
final class PossibleAspects {
  private static final int MAX_ASPECTS = 10_000;

  private PossibleAspects() {}

  static List<SignalVector> of(SiteSignal signal) {
    Set<SignalVector> merged = Set.of(SignalVector.DARK);
    for (SiteFrame frame : signal.frames()) {
      Set<SignalVector> wider = new LinkedHashSet<>();
      for (SignalVector before : merged) {
        frame.aspects().forEach(aspect -> before.merge(aspect.vector()).ifPresent(wider::add));
      }
      if (wider.size() > MAX_ASPECTS) {
        throw new SiteFault(
            signal.id(),
            "its frames give over " + MAX_ASPECTS + " aspects; list those in use under aspects");
      }
      merged = wider;
    }
    List<SignalVector> possible = merged.stream().filter(PossibleAspects::isPlausible).toList();
    if (possible.isEmpty()) {
      throw new SiteFault(
          signal.id(),
          "its frames can show no aspect together; a signal needs one head, beside any indicators");
    }
    return possible;
  }

  /** A head is lit, and no indicator is lit beside an aspect that lets no train pass. */
  private static boolean isPlausible(SignalVector vector) {
    boolean indicates =
        Arrays.stream(VectorByte.values())
            .filter(which -> which != VectorByte.BASIC_ASPECT && which != VectorByte.EXTENSION)
            .anyMatch(which -> vector.get(which) != SignalVector.UNLIT);
    return vector.get(VectorByte.BASIC_ASPECT) != SignalVector.UNLIT
        && (!indicates || AspectMeaning.of(vector).blocks() > 0);
  }
}
