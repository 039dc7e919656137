package lineside.etcs.obu.internal.monitoring;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import lineside.etcs.obu.internal.braking.Motion;
import lineside.etcs.obu.internal.braking.PermittedBrakingDistance;
import lineside.etcs.obu.internal.braking.TrackProfile;
import lineside.etcs.obu.internal.braking.Trains;
import lineside.etcs.obu.internal.national.BrakingValues;
import lineside.etcs.obu.internal.national.BrakingValues.Permission;
import lineside.etcs.obu.internal.national.NationalValues;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.etcs.obu.monitoring.DisplayedTarget;
import lineside.etcs.obu.monitoring.Supervision;
import lineside.etcs.obu.train.BrakeStatus;
import lineside.etcs.obu.train.Equipment;
import lineside.etcs.obu.train.TrainData;

/** The plain train on a level line, whose inputs a test changes between cycles. */
final class Ride {
  final SpeedMonitor monitor = new SpeedMonitor();
  final List<SpeedRestriction> restrictions = new ArrayList<>();
  final List<PermittedBrakingDistance> brakingDistances = new ArrayList<>();
  TrainData train = Trains.PLAIN;
  BrakingValues national = Trains.EXACT_SPEED;
  TrackProfile track = TrackProfile.LEVEL;
  Authority authority = Authority.NONE;
  Reference reference = new Reference(0, 0, 0, true);
  BrakeStatus brakes = BrakeStatus.NONE;
  double doubtM;
  double underReadingMps;
  private double timeS;

  Ride lineSpeed(double speedMps) {
    restrictions.add(SpeedRestriction.everywhere(SpeedRestriction.Kind.STATIC, speedMps));
    return this;
  }

  Ride restrict(double fromM, double toM, double speedMps) {
    restrictions.add(
        new SpeedRestriction(SpeedRestriction.Kind.STATIC, fromM, toM, speedMps, false));
    return this;
  }

  Ride stopAt(double endM, double supervisedM, ReleaseSpeed release) {
    authority = Authority.endingAt(endM, supervisedM, release);
    return this;
  }

  Ride permit(Permission permission, boolean given) {
    national = national.with(permission, given);
    return this;
  }

  Ride equip(Equipment equipment) {
    train = train.toBuilder().equipment(equipment).build();
    return this;
  }

  Ride pressure(double kpa) {
    brakes = new BrakeStatus(Set.of(), false, OptionalDouble.of(kpa));
    return this;
  }

  MonitoringInput input(double frontM, Motion motion) {
    var front = new FrontEnd(frontM - doubtM, frontM, frontM + doubtM);
    return new MonitoringInput(
        train,
        NationalValues.DEFAULT.withBraking(national),
        new Restrictions(restrictions, brakingDistances),
        track,
        authority,
        new TrainState(timeS, front, motion, reference, brakes));
  }

  /** One cycle, a second after the last. */
  Supervision at(double frontM, double speedMps) {
    timeS++;
    return monitor.update(input(frontM, new Motion(speedMps, underReadingMps, 0)));
  }

  /** One cycle, told as its monitoring, status and commands. */
  String says(double frontM, double speedMps) {
    Supervision now = at(frontM, speedMps);
    return now.monitoring()
        + " "
        + now.status()
        + (now.brake() == BrakeCommand.NONE ? "" : " " + now.brake())
        + (now.tractionCutOff() ? " cut-off" : "");
  }

  DisplayedTarget target(double frontM, double speedMps) {
    return at(frontM, speedMps).display().target().orElseThrow();
  }

  double releaseMps(double frontM, double speedMps) {
    return at(frontM, speedMps).display().releaseMps().orElseThrow();
  }
}
