package lineside.per.internal.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lineside.per.internal.lamps.Box;
import lineside.per.internal.lamps.SeenLamp;
import lineside.per.internal.photometry.ColourCheck;
import lineside.per.internal.photometry.Patch;
import lineside.signalling.internal.frame.LampColour;

/** Sorts the network's detections by what the pixels say, before they are associated. */
final class Lights {
  /** The sun lights an unlit lens to less than this share of what a lamp gives. */
  static final double PHANTOM_SHARE = 0.6;

  private static final double LARGE_PX = 3.5;

  /** The lamps of one signal shine alike, to this share. */
  private static final double ALIKE_SHARE = 0.8;

  private Lights() {}

  /**
   * The detections, with each one's colour and confidence as the pixels bear it out. White lamps
   * are small, so a weak one counts where it shines about as brightly as the signal's sure ones.
   *
   * @param frame where the signal is expected
   * @param inView whether all of it is in the picture
   * @param earlierGlow how brightly the signal's lamps shone a moment ago; 0 if that is not known
   * @param hasWhite whether the signal has white lamps
   */
  static List<SeenLamp> sorted(
      List<SeenLamp> found,
      Patch patch,
      Box frame,
      boolean inView,
      int earlierGlow,
      boolean hasWhite) {
    double reachPx = frame.longerSide();
    Map<SeenLamp, Integer> glows = new HashMap<>();
    found.forEach(light -> glows.put(light, glow(patch, light.box())));
    List<SeenLamp> sorted = new ArrayList<>();
    for (SeenLamp light : found) {
      int glow = glows.getOrDefault(light, 0);
      int beside = 0;
      boolean outsized = false;
      boolean amongLenses = false;
      for (SeenLamp other : found) {
        if (!other.equals(light) && isWithin(reachPx, light, other)) {
          int its = glows.getOrDefault(other, 0);
          beside = other.confident() ? Math.max(beside, its) : beside;
          outsized |= other.confident() && other.diameterPx() > light.diameterPx();
          amongLenses |= other.colour() != light.colour() && its >= PHANTOM_SHARE * glow;
        }
      }
      // A signal that drops to a dim red must be believed, unless its other lenses shine alike.
      boolean loneRed = light.colour() == LampColour.RED && inView && !amongLenses;
      int reference = loneRed ? beside : Math.max(beside, earlierGlow);
      boolean phantom = glow < PHANTOM_SHARE * reference;
      boolean white =
          light.colour() == LampColour.WHITE || (hasWhite && isWhite(patch, light, outsized));
      sorted.add(
          new SeenLamp(
              white ? LampColour.WHITE : light.colour(),
              light.x(),
              light.y(),
              light.diameterPx(),
              light.score(),
              phantom ? 0 : light.redScore(),
              !phantom && (light.confident() || (white && reference > 0))));
    }
    return sorted;
  }

  /**
   * The weak yellows that shine as brightly as the sure lights near them, and whose hue the pixels
   * confirm. The network often scores one yellow of a group low.
   */
  static List<SeenLamp> brightYellows(List<SeenLamp> lights, Patch patch, double reachPx) {
    return lights.stream()
        .filter(light -> !light.confident() && light.colour() == LampColour.YELLOW)
        .filter(
            light ->
                lights.stream()
                    .filter(other -> other.confident() && isWithin(reachPx, light, other))
                    .mapToInt(other -> glow(patch, other.box()))
                    .max()
                    .stream()
                    .anyMatch(sure -> glow(patch, light.box()) >= ALIKE_SHARE * sure))
        .filter(light -> ColourCheck.confirms(patch, light.box(), LampColour.YELLOW))
        .toList();
  }

  private static boolean isWithin(double reachPx, SeenLamp a, SeenLamp b) {
    return Math.hypot(a.x() - b.x(), a.y() - b.y()) <= reachPx;
  }

  /** How far a lamp stands out from the dark around it. A glint on a large lens does not count. */
  static int glow(Patch patch, Box core) {
    int bright =
        core.width() < LARGE_PX
            ? patch.brightness(core.grown(0.25), 1)
            : patch.brightness(core.grown(-0.15 * core.width()), 0.6);
    return bright - patch.brightness(core.grown(2 + core.width()), 0.1);
  }

  /** The network may call a warm white yellow, and a white in a green lamp's glow green. */
  private static boolean isWhite(Patch patch, SeenLamp light, boolean besideLarger) {
    return (light.colour() == LampColour.YELLOW
            || (light.colour() == LampColour.GREEN && besideLarger))
        && ColourCheck.confirms(patch, light.box(), LampColour.WHITE);
  }
}
