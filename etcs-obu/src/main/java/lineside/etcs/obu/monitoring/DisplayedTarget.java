package lineside.etcs.obu.monitoring;

import lineside.etcs.obu.braking.Target;

/** The Most Relevant Displayed Target, with the distance to it (3.13.10.4.7, 3.13.10.4.8). */
public record DisplayedTarget(Target.Kind kind, double speedMps, double distanceM) {}
