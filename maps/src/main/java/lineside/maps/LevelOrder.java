package lineside.maps;

/**
 * A level transition that an information point orders.
 *
 * @param distanceM from that point to the border; 0 orders it at once
 */
public record LevelOrder(String pointId, EtcsLevel level, double distanceM) {}
