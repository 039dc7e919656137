package lineside.etcs.obu.braking;

/** A piece of track. */
public record Stretch(double fromM, double toM) {}
