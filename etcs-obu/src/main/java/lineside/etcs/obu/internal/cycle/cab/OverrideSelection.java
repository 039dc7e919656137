package lineside.etcs.obu.internal.cycle.cab;

import java.util.Set;
import lineside.etcs.obu.internal.cycle.state.Unit;
import lineside.etcs.obu.internal.mode.Condition;
import lineside.etcs.obu.internal.mode.ModeFunction;
import lineside.etcs.obu.internal.position.Front;
import lineside.etcs.obu.internal.position.Location;
import lineside.etcs.obu.internal.position.Reading;
import lineside.etcs.obu.internal.procedure.TripOverride;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.mode.StartStep;

/** The driver selects "Override" (5.8.2.1, 5.8.3). */
record OverrideSelection(Unit unit) {
  /** 5.8.2.1 b). */
  private static final Set<Mode> OVERRIDE_MODES =
      Set.of(Mode.FS, Mode.LS, Mode.OS, Mode.SR, Mode.SH, Mode.UN, Mode.PT, Mode.SN);

  /** 5.8.2.1. */
  boolean isAvailable() {
    Mode mode = unit.mode;
    Reading now = unit.now();
    boolean slow =
        now.standstill()
            || Math.abs(now.speedMps()) <= unit.national().override().triggerSpeedMps();
    return slow
        && (OVERRIDE_MODES.contains(mode) || (mode == Mode.SB && unit.level().usesRbc()))
        && (mode == Mode.SH || unit.mission.hasReached(StartStep.START));
  }

  /** Starts the override, and tells whether it was available. */
  boolean select() {
    if (!isAvailable()) {
      return false;
    }
    retainFormerEnd();
    double distanceEndM =
        unit.mode == Mode.SR
            ? unit.staffResponsible.endM(unit.national())
            : Double.POSITIVE_INFINITY;
    unit.override.trigger(unit.timeS, unit.travelledM(), distanceEndM);
    unit.staffResponsible.restart(unit.travelledM()); // 4.4.11.1.6.5
    unit.raised.add(Condition.OVERRIDE_SELECTED);
    return true;
  }

  /** 5.8.3.1.1. */
  private void retainFormerEnd() {
    Front front = unit.front();
    if (unit.performs(ModeFunction.AUTHORITY)) {
      Location end = unit.authority.current().orElseThrow().end();
      Location nearest = unit.track.nextStop().map(stop -> stop.orNearer(end)).orElse(end);
      unit.override.retain(
          new TripOverride.FormerEnd(nearest, unit.linking.hasVirtualAt(nearest, front)));
    } else if (unit.mode == Mode.PT || unit.mode == Mode.SB) {
      Location here = unit.positioning.locate(front.estimatedM());
      unit.override.retain(new TripOverride.FormerEnd(here, false));
    }
  }
}
