package lineside.datasets.scoring;

import java.util.Map;
import lineside.per.internal.lamps.Box;

/**
 * One labelled object, or one signal of a ride, with its readings.
 *
 * @param exposed whether any reading could be less restrictive. A green cannot test the wrong side
 * @param readings by mode; guided needs to know the frame's layout
 */
public record Judged(
    String approach,
    String truth,
    Box box,
    boolean exposed,
    Map<Facet, String> facets,
    Map<Mode, Reading> readings) {}
