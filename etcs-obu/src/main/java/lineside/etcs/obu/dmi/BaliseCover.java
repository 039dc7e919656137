package lineside.etcs.obu.dmi;

/** A cover, and how long it has yet to last. */
public record BaliseCover(int nidC, int marker, double remainingS) {}
