package lineside.maps;

/** Something at a running distance along a route. */
public record OnRoute<T>(T item, double distanceM) {}
