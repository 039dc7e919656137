package lineside.etcs.obu.monitoring;

/** The Most Relevant Displayed Target, with the distance to it (3.13.10.4.7, 3.13.10.4.8). */
public record DisplayedTarget(TargetKind kind, double speedMps, double distanceM) {}
