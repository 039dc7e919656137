package lineside.per.internal.rtsa;

import lineside.per.internal.rails.View;
import lineside.per.internal.reading.Findings;

/**
 * What PER made of one picture, for overlays and reports.
 *
 * @param distanceM from the train's front end to the target
 */
public record Observation(
    double timeS, int nidVip, double distanceM, View view, Findings findings) {}
