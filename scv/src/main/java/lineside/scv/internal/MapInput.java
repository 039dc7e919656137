package lineside.scv.internal;

import lineside.maps.CrossedVip;
import lineside.maps.Navigation;
import lineside.maps.Route;
import lineside.scv.ScvInput;

/** What reaches the signal converter in terms of the map. */
public sealed interface MapInput extends ScvInput.OnMap {
  /** From REP: the signalling and geometry profiles of the journey, at first or on rerouting. */
  record Routed(Route route) implements MapInput {}

  /** From Localization over C20. */
  record Located(Navigation navigation) implements MapInput {}

  /** From Localization over C20. */
  record Crossed(CrossedVip crossing) implements MapInput {}
}
