package lineside.etcs.obu.internal.braking;

import lineside.etcs.obu.monitoring.TargetKind;

/** A location that the train must reach at no more than a speed (3.13.8.1.1). */
public record Target(TargetKind kind, double locationM, double speedMps) {}
