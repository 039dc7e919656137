package lineside.etcs.obu.track;

import lineside.etcs.obu.position.Location;

/** A value that holds between two places. An open end lies at an infinite distance. */
public record Segment<T>(Location from, Location to, T value) {}
