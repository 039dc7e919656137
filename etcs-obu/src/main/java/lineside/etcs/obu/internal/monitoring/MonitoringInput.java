package lineside.etcs.obu.internal.monitoring;

import lineside.etcs.obu.internal.braking.TrackProfile;
import lineside.etcs.obu.internal.national.NationalValues;
import lineside.etcs.obu.train.TrainData;

/** The inputs of one cycle (3.13.2). Curves are kept for as long as only the state changes. */
public record MonitoringInput(
    TrainData train,
    NationalValues national,
    Restrictions restrictions,
    TrackProfile track,
    Authority authority,
    TrainState state) {}
