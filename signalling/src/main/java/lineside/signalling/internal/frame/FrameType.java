package lineside.signalling.internal.frame;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import lineside.signalling.aspect.SignalVector;

/**
 * A kind of signal frame (TAURO 7.8.1.1.6), seen from the front.
 *
 * @param aspects all that it can show; for an indicator, dark and each text
 * @param indicator present if it is a display of digits or letters; it then has no lamps
 * @param lampProving whether the interlocking puts the signal to a more restrictive aspect when a
 *     lamp fails. If not, an aspect that a failed lamp could produce is never taken as safe
 * @param assumed what in this description is assumed and not taken from a source
 */
public record FrameType(
    String name,
    int nidFrameType,
    FrameRole role,
    double widthM,
    double heightM,
    List<Lamp> lamps,
    List<Aspect> aspects,
    Optional<Indicator> indicator,
    FlashRate flashRate,
    boolean lampProving,
    List<String> assumed) {

  /** Copies the lists. */
  public FrameType {
    lamps = List.copyOf(lamps);
    aspects = List.copyOf(aspects);
    assumed = List.copyOf(assumed);
  }

  /** The aspect of that name, in any letter case. */
  public Optional<Aspect> aspect(String aspectName) {
    return aspects.stream().filter(a -> a.name().equalsIgnoreCase(aspectName)).findFirst();
  }

  /** The aspect with exactly that vector. */
  public Optional<Aspect> aspect(SignalVector vector) {
    return aspects.stream().filter(a -> a.vector().equals(vector)).findFirst();
  }

  /**
   * What this frame shows when its whole signal shows the vector: the aspect that supplies the most
   * of its bytes and contradicts none.
   */
  public Optional<Aspect> partOf(SignalVector whole) {
    return aspects.stream()
        .filter(a -> a.vector().merge(whole).filter(whole::equals).isPresent())
        .min(Comparator.comparingInt(a -> Long.bitCount(a.vector().bits())));
  }
}
