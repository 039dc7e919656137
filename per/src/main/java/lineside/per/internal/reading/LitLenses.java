package lineside.per.internal.reading;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import lineside.per.internal.decoding.AspectDecoder;
import lineside.signalling.internal.frame.Lamp;

/**
 * How brightly each lens of a frame shone when its lamp was last found. The network finds a faint
 * lamp in some pictures and not in others, which can pass for a flash; the pixels do not change.
 */
final class LitLenses {
  /** A lens that keeps this share of its light is still lit. */
  private static final double KEPT_SHARE = 0.6;

  private record Seen(double timeS, int shine) {}

  private final Map<Lamp, Seen> last = new HashMap<>();

  void remember(double timeS, Set<Lamp> lit, ToIntFunction<Lamp> shine) {
    lit.forEach(lamp -> last.put(lamp, new Seen(timeS, shine.applyAsInt(lamp))));
  }

  /** Whether the lamp was found a moment ago, and its lens shines about as it did then. */
  boolean stillShines(double timeS, Lamp lamp, ToIntFunction<Lamp> shine) {
    Seen seen = last.get(lamp);
    return seen != null
        && timeS - seen.timeS() <= AspectDecoder.STALE_S
        && shine.applyAsInt(lamp) >= KEPT_SHARE * seen.shine();
  }
}
