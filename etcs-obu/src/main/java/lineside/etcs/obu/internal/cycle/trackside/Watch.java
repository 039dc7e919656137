package lineside.etcs.obu.internal.cycle.trackside;

import java.util.Optional;
import java.util.stream.Stream;
import lineside.etcs.obu.Event;
import lineside.etcs.obu.diagnosis.LinkingFault;
import lineside.etcs.obu.diagnosis.Reaction;
import lineside.etcs.obu.diagnosis.ReportedError;
import lineside.etcs.obu.internal.authority.MovementAuthority;
import lineside.etcs.obu.internal.authority.Shortening;
import lineside.etcs.obu.internal.cycle.state.ModeControl;
import lineside.etcs.obu.internal.cycle.state.Retention;
import lineside.etcs.obu.internal.cycle.state.Unit;
import lineside.etcs.obu.internal.linking.LinkingError;
import lineside.etcs.obu.internal.mode.Condition;
import lineside.etcs.obu.internal.mode.ModeFunction;
import lineside.etcs.obu.internal.national.NationalValues;
import lineside.etcs.obu.internal.position.Front;
import lineside.etcs.obu.internal.position.Location;
import lineside.etcs.obu.internal.position.Reading;
import lineside.etcs.obu.internal.procedure.TripOverride;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.monitoring.BrakeReason;

/**
 * The fifth stage: what follows from the train having reached a place, or a time having run out.
 */
public final class Watch {
  /** D_Metal (A.3.1). */
  private static final double METAL_IMMUNITY_M = 300;

  private final Unit unit;
  private final Retention retention;
  private final Acceptance acceptance;
  private final ModeControl modes;
  private double alarmSinceM = Double.NaN;

  public Watch(Unit unit, Retention retention, Acceptance acceptance, ModeControl modes) {
    this.unit = unit;
    this.retention = retention;
    this.acceptance = acceptance;
    this.modes = modes;
  }

  /**
   * Supervises the train where it was at a reading.
   *
   * @param evaluated up to where every balise group has been evaluated
   */
  public void supervise(Reading reading, Reading evaluated) {
    Front front = unit.positioning.frontAt(reading);
    // A virtual message is no news until its delay is over, so its absence is none either.
    double arrivedS = Math.min(reading.timeS(), unit.timeS - unit.settings.virtualDelayS());
    Front virtualFront = unit.positioning.frontAt(unit.odometer.at(arrivedS));
    superviseNationalValues(front);
    acceptance.switchLevel(reading);
    unit.nationalSpeeds.advance(unit);
    unit.modeProfile.advance(front, unit.mode);
    unit.reversing.advance(front);
    modes.settle();
    if (unit.performs(ModeFunction.AUTHORITY)) {
      superviseAuthority(reading, front, virtualFront);
    }
    if (unit.performs(ModeFunction.LINKING_CONSISTENCY)) {
      unit.linking
          .giveUpMissed(unit.positioning.frontAt(evaluated), virtualFront)
          .forEach(this::react);
    } else {
      unit.linking.dropMissed(unit.positioning.frontAt(evaluated), virtualFront);
    }
    superviseOverride(reading, front, virtualFront);
    superviseBaliseReader(reading, front);
    modes.settle();
    modes.proposeByModeProfile(reading, front);
  }

  /** 3.16.2.6. */
  void react(LinkingError error) {
    unit.events.add(
        new Event.LinkingFailed(unit.timeS, error.link().id(), error.kind(), error.reaction()));
    unit.detect(ReportedError.of(error.kind()), error.link().id());
    if (error.kind() == LinkingFault.WRONG_DIRECTION) {
      unit.raised.add(Condition.GROUP_IN_WRONG_DIRECTION);
    } else if (error.reaction() == Reaction.TRIP) {
      unit.raised.add(Condition.LINKING_TRIP);
    } else if (error.reaction() == Reaction.SERVICE_BRAKE) {
      unit.brakeDemands.demand(BrakeReason.LINKING);
    }
  }

  private void superviseNationalValues(Front front) {
    unit.nationalValues.advance(front, unit.positioning.orientation());
    unit.positioning.nationalAccuracy(unit.national().distances().locationAccuracyM());
    unit.slipperyRail &= unit.national().driver().mayChangeAdhesion(); // 3.18.4.6.2.1
  }

  private void superviseAuthority(Reading reading, Front front, Front virtualFront) {
    Optional<Shortening> shortening;
    do {
      shortening =
          unit.authority.superviseTimers(
              reading.timeS(), front, reading.standstill(), unit.positioning);
      shortening.ifPresent(retention::shorten);
    } while (shortening.isPresent());
    // An unprotected crossing (5.16.1.1) or an unsuitable route (3.12.2.8) ends the authority too.

    Stream.concat(
            unit.authority.current().map(MovementAuthority::end).stream(),
            unit.track.nextStop().stream())
        .forEach(
            end -> superviseEnd(end, unit.linking.hasVirtualAt(end, front) ? virtualFront : front));
    if (unit.track.startsBeyond(unit.front().estimatedM() + 2 * reading.errorM())) {
      unit.raised.add(Condition.BEHIND_TRACK_DESCRIPTION);
    }
  }

  /** 3.13.10.2.6, 3.13.10.2.7. */
  private void superviseEnd(Location end, Front front) {
    if (unit.level() == Level.L1 && end.isPassedBy(front.minSafeAntennaM())) {
      unit.raised.add(Condition.ANTENNA_PAST_AUTHORITY);
    } else if (unit.level().usesRbc() && end.isPassedBy(front.minSafeM())) {
      unit.raised.add(Condition.FRONT_PAST_AUTHORITY);
    }
  }

  private void superviseOverride(Reading reading, Front front, Front virtualFront) {
    TripOverride override = unit.override;
    double travelledM = reading.travelledM(unit.positioning.orientation());
    NationalValues.OverrideLimits limits = unit.national().override();
    override.supervise(reading.timeS(), travelledM, limits.timeS(), limits.distanceM());
    if (unit.mode != Mode.SR) {
      return;
    }
    TripOverride.FormerEnd end = override.formerEnd().orElse(null);
    if (end != null) {
      boolean waits = end.atVirtualGroup() && !override.isActive();
      if (end.location().isPassedBy((waits ? virtualFront : front).minSafeAntennaM())) {
        override.deleteFormerEnd();
        unit.stopUnlessOverridden(Condition.PAST_FORMER_AUTHORITY, reading.timeS());
      }
    }
    if (travelledM > unit.staffResponsible.endM(unit.national()) && !override.isActive()) {
      unit.raised.add(Condition.PAST_STAFF_RESPONSIBLE_DISTANCE);
    }
  }

  /** An on-board that cannot read balises has a fault that affects safety (3.15.7). */
  private void superviseBaliseReader(Reading reading, Front front) {
    if (!unit.readerAlarm || !unit.performs(ModeFunction.BIG_METAL_MASSES)) {
      alarmSinceM = Double.NaN;
      return;
    }
    if (Double.isNaN(alarmSinceM)) {
      alarmSinceM = reading.distanceM();
    }
    boolean tolerated =
        !unit.level().isEquipped()
            && Math.abs(reading.distanceM() - alarmSinceM) <= METAL_IMMUNITY_M;
    if (!tolerated && !unit.track.isOverMetal(unit.front()) && !unit.track.isOverMetal(front)) {
      unit.fail();
    }
  }
}
