package lineside.etcs.obu.internal.monitoring;

import lineside.etcs.obu.internal.braking.Motion;
import lineside.etcs.obu.train.BrakeStatus;

/** What changes from one cycle to the next. */
public record TrainState(
    double timeS, FrontEnd front, Motion motion, Reference reference, BrakeStatus brakes) {}
