package lineside.maps.engineering;

import java.util.List;
import java.util.Optional;

/**
 * What lies in advance of a place, on every route that a train might take from it.
 *
 * @param here the ending for a stop at the place itself
 * @param first the ending at the next main signal
 * @param second the ending at the one after; the same as {@code first} if no aspect shown here can
 *     vouch for the next main signal
 * @param nextMain that signal, if it is linked and near enough to be announced from here
 */
record Outlook(
    Ending here,
    Ending first,
    Ending second,
    Optional<Link> nextMain,
    List<Link> links,
    List<Steps.Piece> speeds,
    List<Steps.Piece> gradients) {

  /** The furthest place that any authority from here supervises. */
  double reachM() {
    return Math.max(here.supervisedM(), Math.max(first.supervisedM(), second.supervisedM()));
  }
}
