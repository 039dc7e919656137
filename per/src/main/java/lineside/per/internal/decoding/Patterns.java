package lineside.per.internal.decoding;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lineside.signalling.aspect.AspectMeaning;
import lineside.signalling.aspect.Authority;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.internal.frame.Aspect;
import lineside.signalling.internal.frame.FrameType;
import lineside.signalling.internal.frame.Lamp;
import lineside.signalling.internal.frame.LampColour;

/** The sets of lamps that a frame type can have lit in one picture, and which can be mistaken. */
public final class Patterns {
  private Patterns() {}

  /** Every set of lit lamps that one of the type's aspects shows at some instant. */
  public static List<Set<Lamp>> of(FrameType type) {
    return type.aspects().stream()
        .flatMap(aspect -> Stream.of(bright(aspect), dim(aspect)))
        .filter(pattern -> !pattern.isEmpty())
        .distinct()
        .toList();
  }

  /** The lamps of the type's plainest aspect that stops the train, if it has one. */
  public static Optional<Set<Lamp>> ofStop(FrameType type) {
    return type.aspects().stream()
        .filter(aspect -> stops(aspect) && !aspect.steady().isEmpty())
        .map(Patterns::bright)
        .min(Comparator.comparingInt(Set::size));
  }

  /** The aspect that these lamps suggest on their own: a steady one before any that flashes. */
  public static Optional<Aspect> suggestedBy(FrameType type, Set<Lamp> lit) {
    return type.aspects().stream()
        .filter(aspect -> bright(aspect).equals(lit) || (!lit.isEmpty() && dim(aspect).equals(lit)))
        .min(Comparator.comparingInt(aspect -> aspect.flashing().size()));
  }

  /**
   * The more restrictive aspects that look like this one when a lamp of theirs has failed, is
   * hidden or merges with another. Those that add a red are left out: red has a check of its own.
   */
  public static List<Aspect> lookalikes(FrameType type, Aspect aspect) {
    Set<Lamp> lit = bright(aspect);
    return type.aspects().stream()
        .filter(other -> AspectMeaning.allowsMore(whole(aspect), whole(other)))
        .filter(other -> bright(other).size() > lit.size())
        .filter(
            other -> count(bright(other), LampColour.RED) == 0 || count(lit, LampColour.RED) > 0)
        .filter(
            other ->
                covers(other.steady(), aspect.steady())
                    && covers(other.flashing(), aspect.flashing()))
        .toList();
  }

  /** The lamps that are lit while the flashing ones are on. */
  public static Set<Lamp> bright(Aspect aspect) {
    Set<Lamp> lamps = new HashSet<>(aspect.steady());
    lamps.addAll(aspect.flashing());
    return lamps;
  }

  /** Whether the aspect is a STOP that lets no train pass. */
  public static boolean stops(Aspect aspect) {
    return aspect.vector().isStop()
        && AspectMeaning.of(aspect.vector()).authority() == Authority.STOP;
  }

  /** The lamps that are lit while the flashing ones are off. */
  public static Set<Lamp> dim(Aspect aspect) {
    return Set.copyOf(aspect.steady());
  }

  static boolean shows(Aspect aspect, Set<Lamp> lit) {
    return bright(aspect).equals(lit) || dim(aspect).equals(lit);
  }

  /** A frame that only adds to its signal is judged as if the signal's head showed clear. */
  static SignalVector whole(Aspect aspect) {
    return aspect.vector().merge(SignalVector.basic(0x04)).orElse(aspect.vector());
  }

  private static boolean covers(List<Lamp> more, List<Lamp> fewer) {
    return Stream.of(LampColour.values())
        .allMatch(colour -> count(more, colour) >= count(fewer, colour));
  }

  private static long count(Collection<Lamp> lamps, LampColour colour) {
    return lamps.stream().filter(lamp -> lamp.colour() == colour).count();
  }
}
