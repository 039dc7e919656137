package lineside.etcs.obu.internal.braking;

import java.util.List;
import java.util.OptionalDouble;

/**
 * What the track does to braking, as the trackside gave it: the train's length is not yet added.
 *
 * @param defaultTsrGradientPermille holds, for a TSR only, where no gradient is given (3.13.4.1.3)
 * @param slipperyRail whether the driver has selected reduced adhesion (3.13.5.4)
 */
public record TrackProfile(
    List<Gradient> gradients,
    OptionalDouble defaultTsrGradientPermille,
    List<Stretch> reducedAdhesion,
    boolean slipperyRail,
    List<BrakeInhibition> inhibitions) {
  /** Level, dry and without track conditions. */
  public static final TrackProfile LEVEL = of(List.of());

  public TrackProfile {
    gradients = List.copyOf(gradients);
    reducedAdhesion = List.copyOf(reducedAdhesion);
    inhibitions = List.copyOf(inhibitions);
  }

  /** Gradients alone. */
  public static TrackProfile of(List<Gradient> gradients) {
    return new TrackProfile(gradients, OptionalDouble.empty(), List.of(), false, List.of());
  }

  /** One gradient without end. */
  public static TrackProfile sloping(double permille) {
    return of(List.of(new Gradient(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, permille)));
  }

  /** This track with slippery rail selected or not. */
  public TrackProfile withSlipperyRail(boolean selected) {
    return new TrackProfile(
        gradients, defaultTsrGradientPermille, reducedAdhesion, selected, inhibitions);
  }
}
