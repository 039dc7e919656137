package lineside.maps;

/** A frame of a signal other than the target. */
public record NeighbourFrame(String signalId, SignalFrame frame) {}
