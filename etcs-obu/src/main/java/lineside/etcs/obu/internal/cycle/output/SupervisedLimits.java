package lineside.etcs.obu.internal.cycle.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import lineside.etcs.obu.internal.authority.Ending;
import lineside.etcs.obu.internal.authority.ModeArea;
import lineside.etcs.obu.internal.authority.MovementAuthority;
import lineside.etcs.obu.internal.authority.SignallingSpeed;
import lineside.etcs.obu.internal.braking.BrakeInhibition;
import lineside.etcs.obu.internal.braking.Gradient;
import lineside.etcs.obu.internal.braking.PermittedBrakingDistance;
import lineside.etcs.obu.internal.braking.Stretch;
import lineside.etcs.obu.internal.braking.TrackProfile;
import lineside.etcs.obu.internal.cycle.state.Unit;
import lineside.etcs.obu.internal.mode.ModeFunction;
import lineside.etcs.obu.internal.monitoring.Authority;
import lineside.etcs.obu.internal.monitoring.Restrictions;
import lineside.etcs.obu.internal.monitoring.SpeedRestriction;
import lineside.etcs.obu.internal.monitoring.SpeedRestriction.Kind;
import lineside.etcs.obu.internal.national.NationalValues;
import lineside.etcs.obu.internal.position.Front;
import lineside.etcs.obu.internal.position.Location;
import lineside.etcs.obu.internal.track.AxleLoadSpeed;
import lineside.etcs.obu.internal.track.BrakingDistance;
import lineside.etcs.obu.internal.track.LevelCrossing;
import lineside.etcs.obu.internal.track.Segment;
import lineside.etcs.obu.internal.track.StaticSpeed;
import lineside.etcs.obu.internal.track.TemporaryRestriction;
import lineside.etcs.obu.internal.track.TrackDescription;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.track.TrackCondition;
import lineside.etcs.obu.train.TrainData;

/** Reduces the stored data to what speed and distance monitoring needs in this mode (4.5.2). */
public record SupervisedLimits(Unit unit, TrainData train) {
  private static final double EVERYWHERE = Double.POSITIVE_INFINITY;

  /** An element without length still counts (3.6.3.2.2 e). */
  private static final double SHORTEST_M = 0.01;

  /** The static speed restrictions of 3.11.2.2. */
  Restrictions restrictions() {
    List<SpeedRestriction> speeds = new ArrayList<>();
    List<PermittedBrakingDistance> distances = new ArrayList<>();
    TrackDescription track = unit.track;
    if (unit.performs(ModeFunction.STATIC_SPEED)) {
      for (Segment<StaticSpeed> s : track.staticSpeeds().profile().segments()) {
        StaticSpeed value = s.value();
        speeds.add(
            between(
                Kind.STATIC, s.from(), s.to(), value.speedMps(train), value.trainLengthDelay()));
      }
    }
    if (unit.performs(ModeFunction.AXLE_LOAD_SPEED)) {
      for (Segment<AxleLoadSpeed> s : track.axleLoads().profile().segments()) {
        boolean delay = s.value().trainLengthDelay();
        s.value()
            .speedMps(train)
            .ifPresent(mps -> speeds.add(between(Kind.AXLE_LOAD, s.from(), s.to(), mps, delay)));
      }
    }
    if (unit.performs(ModeFunction.TEMPORARY_SPEED)) {
      for (TemporaryRestriction t : track.temporary().all()) {
        speeds.add(between(Kind.TEMPORARY, t.from(), t.to(), t.speedMps(), t.trainLengthDelay()));
      }
    }
    if (unit.performs(ModeFunction.LEVEL_CROSSING_SPEED)) {
      for (LevelCrossing lx : track.levelCrossings().all()) {
        lx.speedFrom()
            .ifPresent(
                from ->
                    speeds.add(between(Kind.LEVEL_CROSSING, from, lx.end(), lx.speedMps(), false)));
      }
    }
    if (unit.performs(ModeFunction.BRAKING_DISTANCE_SPEED)) {
      for (Segment<BrakingDistance> s : track.brakingDistances().profile().segments()) {
        BrakingDistance value = s.value();
        distances.add(
            new PermittedBrakingDistance(
                s.from().againstMaxM(),
                s.to().againstMinM(),
                value.distanceM(),
                value.serviceBrake(),
                value.gradientPermille()));
      }
    }
    if (unit.performs(ModeFunction.SIGNALLING_SPEED)) {
      addSignallingSpeeds(speeds);
    }
    if (unit.performs(ModeFunction.OVERRIDE_SPEED) && unit.override.isActive()) {
      double overrideMps = unit.national().override().supervisedSpeedMps();
      speeds.add(SpeedRestriction.everywhere(Kind.OVERRIDE, overrideMps));
    }
    speeds.addAll(unit.nationalSpeeds.restrictions(unit));
    addModeSpeeds(speeds);
    return new Restrictions(speeds, distances);
  }

  /** Gradients, adhesion and the track conditions that take a brake away. */
  TrackProfile track(Front front) {
    TrackDescription track = unit.track;
    List<Gradient> gradients = new ArrayList<>();
    if (unit.performs(ModeFunction.AUTHORITY)) {
      for (Segment<Double> s : track.gradients().profile().segments()) {
        gradients.add(new Gradient(s.from().estimatedM(), s.to().estimatedM(), s.value()));
      }
    }
    List<Stretch> slippery =
        track.slipperyRail().profile().segments().stream()
            .filter(Segment::value)
            .map(s -> new Stretch(s.from().againstMaxM(), s.to().againstMinM()))
            .toList();
    List<BrakeInhibition> inhibitions = new ArrayList<>();
    for (Segment<TrackCondition> s : track.conditions().profile().segments()) {
      BrakeInhibition.Kind kind = BrakeInhibition.Kind.of(s.value()).orElse(null);
      // 3.12.1.2.1, 3.12.1.2.1.3: a powerless section ends for the front, the others for the rear.
      double lengthM = kind == BrakeInhibition.Kind.POWERLESS_SECTION ? 0 : train.lengthM();
      if (kind != null && !s.to().isPassedBy(front.minSafeM() - lengthM)) {
        inhibitions.add(new BrakeInhibition(kind, s.from().againstMaxM()));
      }
    }
    return new TrackProfile(
        gradients,
        track.temporary().defaultGradientPermille(),
        slippery,
        unit.slipperyRail,
        inhibitions);
  }

  /** The end of authority, or what takes its place for the time being. */
  Authority authority(Front front) {
    if (unit.mode == Mode.SR) {
      double endM = unit.staffResponsible.endM(unit.national());
      // Rounded, so that arithmetic noise does not make the target move from cycle to cycle.
      double offsetM = Math.rint((front.estimatedM() - unit.travelledM()) * 1000) / 1000;
      return Authority.staffResponsibleTo(endM + offsetM);
    }
    MovementAuthority ma = unit.authority.current().orElse(null);
    if (ma == null || !unit.performs(ModeFunction.AUTHORITY)) {
      return Authority.NONE;
    }
    Authority authority = of(ma, unit.modeProfile.nextChange(unit.mode));
    return unit.track
        .nextStop()
        .map(
            stop ->
                authority.withTemporaryEnd(Math.min(stop.estimatedM(), stop.againstMaxM()), true))
        .orElse(authority);
  }

  /** An authority, with the start of an area in another mode as its temporary end. */
  public static Authority of(MovementAuthority ma, Optional<ModeArea> change) {
    double supervisedM = ma.supervisedLocation().againstMaxM();
    Ending ending = ma.ending();
    Authority authority =
        ending.isLimit()
            ? Authority.limitedAt(ma.end().againstMaxM(), ending.targetSpeedMps(), supervisedM)
            : Authority.endingAt(
                ma.end().estimatedM(), supervisedM, ending.margin().releaseSpeed());
    return change
        .map(
            area ->
                authority.withTemporaryEnd(
                    area.start().estimatedM(), area.startIsSupervisedLocation()))
        .orElse(authority);
  }

  private void addSignallingSpeeds(List<SpeedRestriction> speeds) {
    List<SignallingSpeed.Step> steps = unit.signallingSpeed.steps();
    for (int i = 0; i < steps.size(); i++) {
      Optional<Location> to = i + 1 < steps.size() ? steps.get(i + 1).from() : Optional.empty();
      speeds.add(
          new SpeedRestriction(
              Kind.SIGNALLING,
              steps.get(i).from().map(Location::againstMaxM).orElse(-EVERYWHERE),
              to.map(Location::againstMinM).orElse(EVERYWHERE),
              steps.get(i).speedMps(),
              false));
    }
  }

  /** 3.11.7. */
  private void addModeSpeeds(List<SpeedRestriction> speeds) {
    NationalValues national = unit.national();
    DoubleConsumer ceiling = mps -> speeds.add(SpeedRestriction.everywhere(Kind.MODE, mps));
    switch (unit.mode) {
      case SR -> ceiling.accept(unit.staffResponsible.speedMps(national));
      case SH -> ceiling.accept(unit.shunting.speedMps(national));
      case RV -> ceiling.accept(unit.reversing.speedMps());
      case UN -> ceiling.accept(national.speeds().unfittedMps());
      case OS, LS -> {
        unit.modeProfile.entered().forEach(area -> ceiling.accept(area.speedMps(national)));
        for (ModeArea area : unit.modeProfile.ahead()) {
          if (area.mode() == unit.mode) {
            speeds.add(
                between(Kind.MODE, area.start(), area.end(), area.speedMps(national), false));
          }
        }
      }
      default -> {}
    }
  }

  /** A restriction begins for the max safe front end and ends for the min safe one. */
  private static SpeedRestriction between(
      Kind kind, Location from, Location to, double speedMps, boolean trainLengthDelay) {
    double fromM = from.againstMaxM();
    double toM = Math.max(to.againstMinM(), fromM + SHORTEST_M);
    return new SpeedRestriction(kind, fromM, toM, speedMps, trainLengthDelay);
  }
}
