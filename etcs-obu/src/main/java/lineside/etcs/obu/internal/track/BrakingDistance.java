package lineside.etcs.obu.internal.track;

/** The distance within which a train must be able to stop (3.11.11.2). */
public record BrakingDistance(double distanceM, boolean serviceBrake, double gradientPermille) {}
