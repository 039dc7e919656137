package lineside.etcs.obu.internal.braking;

/** An element of the gradient profile; positive is uphill (3.11.12.3). */
public record Gradient(double fromM, double toM, double permille) {}
