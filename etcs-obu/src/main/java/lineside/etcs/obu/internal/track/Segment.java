package lineside.etcs.obu.internal.track;

import lineside.etcs.obu.internal.position.Location;

/** A value that holds between two places. An open end lies at an infinite distance. */
public record Segment<T>(Location from, Location to, T value) {}
