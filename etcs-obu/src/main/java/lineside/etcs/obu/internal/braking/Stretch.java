package lineside.etcs.obu.internal.braking;

/** A piece of track. */
public record Stretch(double fromM, double toM) {}
