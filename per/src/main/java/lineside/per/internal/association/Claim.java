package lineside.per.internal.association;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lineside.per.internal.camera.Pixel;
import lineside.per.internal.lamps.Box;
import lineside.per.internal.lamps.SeenLamp;
import lineside.signalling.internal.frame.Lamp;
import lineside.signalling.internal.frame.LampColour;

/**
 * Some lights taken as one frame's.
 *
 * @param lights a bit for each light's index
 * @param lamps which lamp each is; empty for a neighbour, whose aspect does not matter
 * @param shift how far the frame would then lie from its expected place
 */
record Claim(
    long lights, Map<Lamp, SeenLamp> lamps, Pixel shift, double varianceX, double varianceY) {

  static final Pixel NO_SHIFT = new Pixel(0, 0);

  private static final double CENTRE_VARIANCE_PX2 = 0.25;

  /** Two lamps may lie this much further from or nearer to each other than their type says. */
  private static final double SLACK_PX = 1.2;

  private static final double SLACK_SHARE = 0.25;

  /** Each way in which the lights can be one of the target's patterns. */
  static List<Claim> ofTarget(
      ExpectedFrame frame, List<Set<Lamp>> patterns, List<SeenLamp> lights) {
    List<Claim> claims = new ArrayList<>();
    for (Set<Lamp> pattern : patterns) {
      List<Lamp> lamps = frame.type().lamps().stream().filter(pattern::contains).toList();
      for (int anchor = 0; anchor < lights.size(); anchor++) {
        if (lights.get(anchor).colour() == lamps.get(0).colour()) {
          fit(frame, lamps, lights, anchor).ifPresent(claims::add);
        }
      }
    }
    return claims;
  }

  /** A neighbour may own any light, anywhere on it: its mapped type need not be right. */
  static List<Claim> ofNeighbour(ExpectedFrame frame, List<SeenLamp> lights) {
    List<Claim> claims = new ArrayList<>();
    for (int anchor = 0; anchor < lights.size(); anchor++) {
      claims.add(anywhereOn(frame, 1L << anchor, lights.get(anchor).box().centre()));
    }
    return claims;
  }

  /**
   * The same lights as a neighbour's. Several lights that make a pattern on the target would make
   * it on the signal beside it too, so the pattern is no reason to prefer the target.
   */
  Claim movedTo(ExpectedFrame neighbour, ExpectedFrame target) {
    Claim loose = anywhereOn(neighbour, lights, target.box(shift).centre());
    return neighbour.type().equals(target.type())
        ? new Claim(lights, Map.of(), loose.shift, varianceX, varianceY)
        : loose;
  }

  /** From far off, a lit digit is just a light of its display's colour, or a pale one. */
  static List<Claim> ofIndicator(ExpectedFrame frame, List<SeenLamp> lights) {
    return ofNeighbour(frame, lights).stream()
        .filter(
            claim -> {
              LampColour colour = lights.get(Long.numberOfTrailingZeros(claim.lights())).colour();
              return colour == LampColour.YELLOW || colour == LampColour.WHITE;
            })
        .toList();
  }

  /** Lights around this point, whose place on the frame is not known. */
  private static Claim anywhereOn(ExpectedFrame frame, long lights, Pixel centre) {
    Box outline = frame.box(NO_SHIFT);
    return new Claim(
        lights,
        Map.of(),
        ExpectedFrame.minus(centre, outline.centre()),
        outline.width() * outline.width() / 24,
        outline.height() * outline.height() / 16);
  }

  private static Optional<Claim> fit(
      ExpectedFrame frame, List<Lamp> lamps, List<SeenLamp> lights, int anchor) {
    Pixel first = lights.get(anchor).box().centre();
    Pixel shift = ExpectedFrame.minus(first, frame.place(lamps.get(0), NO_SHIFT));
    Map<Lamp, SeenLamp> matched = new HashMap<>(Map.of(lamps.get(0), lights.get(anchor)));
    long taken = 1L << anchor;
    for (Lamp lamp : lamps.subList(1, lamps.size())) {
      Pixel expected = frame.place(lamp, shift);
      double nearestPx = SLACK_PX + SLACK_SHARE * distance(expected, first);
      int nearest = -1;
      for (int i = 0; i < lights.size(); i++) {
        double awayPx = distance(expected, lights.get(i).box().centre());
        if ((taken >> i & 1) == 0
            && lights.get(i).colour() == lamp.colour()
            && awayPx < nearestPx) {
          nearest = i;
          nearestPx = awayPx;
        }
      }
      if (nearest < 0) {
        return Optional.empty();
      }
      taken |= 1L << nearest;
      matched.put(lamp, lights.get(nearest));
    }
    return Optional.of(new Claim(taken, matched, shift, CENTRE_VARIANCE_PX2, CENTRE_VARIANCE_PX2));
  }

  private static double distance(Pixel a, Pixel b) {
    return Math.hypot(a.x() - b.x(), a.y() - b.y());
  }
}
