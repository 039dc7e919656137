package lineside.etcs.obu.internal.cycle.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import lineside.etcs.obu.Status;
import lineside.etcs.obu.dmi.ConditionSign;
import lineside.etcs.obu.dmi.DataView;
import lineside.etcs.obu.dmi.DriverOutput;
import lineside.etcs.obu.dmi.Screen;
import lineside.etcs.obu.dmi.Toggle;
import lineside.etcs.obu.internal.condition.StoppingAreas;
import lineside.etcs.obu.internal.cycle.cab.Offers;
import lineside.etcs.obu.internal.cycle.state.Unit;
import lineside.etcs.obu.internal.dmi.RouteAhead;
import lineside.etcs.obu.internal.mode.ModeFunction;
import lineside.etcs.obu.internal.monitoring.Authority;
import lineside.etcs.obu.internal.monitoring.SpeedMonitor;
import lineside.etcs.obu.internal.position.Front;
import lineside.etcs.obu.internal.procedure.Mission;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.etcs.obu.monitoring.Display;
import lineside.etcs.obu.monitoring.Supervision;
import lineside.etcs.obu.monitoring.SupervisionStatus;
import lineside.etcs.obu.radio.RadioStatus;

/** Puts the driver's display together from the state after a cycle. */
public record Screens(Unit unit, SpeedMonitor monitor) {
  public Screen of(Status status) {
    Front front = unit.front();
    Optional<Authority> authority =
        unit.mission
            .trainData()
            .stored()
            .filter(unused -> unit.performs(ModeFunction.AUTHORITY))
            .map(train -> new SupervisedLimits(unit, train).authority(front));
    Set<DriverOutput> shown = EnumSet.noneOf(DriverOutput.class);
    Screen screen =
        new Screen(
            status,
            Collections.unmodifiableSet(shown),
            new Offers(unit).now(),
            unit.language,
            unit.texts.shown(unit.language),
            conditions(front),
            unit.track.suitability().kinds(),
            unit.geography.positionM(front, unit.positioning.orientation()),
            authority
                .filter(unused -> unit.mode == Mode.LS)
                .map(a -> lowestSpeedMps(a, front))
                .orElseGet(OptionalDouble::empty),
            unit.mode == Mode.RV
                ? OptionalDouble.of(Math.max(0, unit.reversing.remainingM(front)))
                : OptionalDouble.empty(),
            unit.setSpeedMps,
            authority.map(a -> RouteAhead.from(front, a, monitor.speedProfile(), unit.track)),
            data(),
            unit.localTime());
    for (DriverOutput output : DriverOutput.values()) {
      if ((unit.deskOpen || unit.mode == Mode.IS)
          && (output.isActiveIn(unit.mode)
              || (output.isAvailableIn(unit.mode) && holds(output, screen)))) {
        shown.add(output);
      }
    }
    return screen;
  }

  /** The further condition of an output that is available (4.7.2.1.2). */
  private boolean holds(DriverOutput output, Screen screen) {
    Status status = screen.status();
    Set<Status.Indication> indications = status.indications();
    Optional<Display> display = status.supervision().map(Supervision::display);
    boolean limits =
        unit.mode == Mode.FS
            || unit.mode == Mode.LS
            || unit.toggles.contains(Toggle.SUPERVISION_LIMITS);
    return switch (output) {
      case MODE, SPEED, OPERATED_VERSION -> true;
      case LEVEL -> unit.mission.level().isValid();
      case PERMITTED_SPEED, GRADIENTS, SPEED_PROFILE, END_OF_AUTHORITY -> limits;
      case INTERVENTION_SPEED -> // 3.13.10.3.2
          status
              .supervision()
              .filter(s -> s.status().compareTo(SupervisionStatus.OVERSPEED) >= 0)
              .isPresent();
      case TARGET_SPEED, TARGET_DISTANCE -> limits && display.flatMap(Display::target).isPresent();
      case RELEASE_SPEED -> limits && display.filter(d -> d.releaseMps().isPresent()).isPresent();
      case TIME_TO_INDICATION ->
          limits && display.filter(d -> d.timeToIndicationS().isPresent()).isPresent();
      case INDICATION_LOCATION ->
          limits && display.filter(d -> d.indicationDistanceM().isPresent()).isPresent();
      case SUPERVISION_STATUS -> display.isPresent();
      case LOWEST_SPEED -> screen.lowestSpeedMps().isPresent();
      case TRIP_REASON -> status.tripReason().isPresent();
      case TRAIN_DATA -> screen.data().train().isPresent();
      case DRIVER_ID -> screen.data().driverId().isPresent();
      case RUNNING_NUMBER -> screen.data().runningNumber().isPresent();
      case RBC_CONTACT -> screen.data().rbc().isPresent();
      case RADIO_NETWORK -> unit.settings.fitment().hasRadio();
      case BALISE_COVERS -> !screen.data().covers().isEmpty();
      case BRAKE, BRAKE_REASON -> status.brake().command() != BrakeCommand.NONE;
      case FIXED_TEXT -> screen.texts().stream().anyMatch(text -> text.fixed().isPresent());
      case PLAIN_TEXT -> screen.texts().stream().anyMatch(text -> text.fixed().isEmpty());
      case REVERSING_PERMITTED -> indications.contains(Status.Indication.REVERSING_PERMITTED);
      case TRACK_CONDITIONS ->
          !screen.conditions().stream().allMatch(ConditionSign::concernsStopping);
      case STOPPING_CONDITIONS ->
          screen.conditions().stream().anyMatch(ConditionSign::concernsStopping);
      case GEOGRAPHICAL_POSITION ->
          screen.kilometreM().isPresent() && unit.toggles.contains(Toggle.GEOGRAPHICAL_POSITION);
      case OVERRIDE -> indications.contains(Status.Indication.OVERRIDE);
      case LEVEL_CROSSING_NOT_PROTECTED ->
          indications.contains(Status.Indication.LEVEL_CROSSING_NOT_PROTECTED);
      case ENTERING_FULL_SUPERVISION, ENTERING_ON_SIGHT ->
          indications.contains(Status.Indication.ENTERING_SUPERVISION);
      case LEVEL_ANNOUNCEMENT -> status.announcedLevel().isPresent();
      case TRACK_AHEAD_FREE_REQUEST ->
          indications.contains(Status.Indication.TRACK_AHEAD_FREE_REQUEST);
      case SLIPPERY_RAIL -> indications.contains(Status.Indication.SLIPPERY_RAIL);
      case RADIO_CONNECTION -> status.radio().connection() != RadioStatus.Connection.NONE;
      case LOCAL_TIME -> screen.localTime().isPresent();
      case ROUTE_UNSUITABLE -> !screen.unsuitable().isEmpty();
      case SET_SPEED -> screen.setSpeedMps().isPresent();
      case NATIONAL_SYSTEM_NOT_AVAILABLE ->
          unit.level() == Level.NTC && !unit.offers(Level.NTC, unit.nidNtc);
      case NATIONAL_SYSTEM_NEEDS_DATA, NATIONAL_SYSTEM_FAILED -> false; // only an STM reports these
      case SHUNTING_REFUSED,
          SHUNTING_REQUEST_FAILED,
          TRACKSIDE_MALFUNCTION,
          TRAIN_DATA_CHANGED,
          REGISTRATION_FAILED,
          TRACKSIDE_NOT_COMPATIBLE,
          TRAIN_REJECTED ->
          unit.wasTold(output);
    };
  }

  private List<ConditionSign> conditions(Front front) {
    List<ConditionSign> signs =
        new ArrayList<>(unit.conditions.signs(unit.timeS, unit.handlesConditions));
    if (unit.performs(ModeFunction.AUTHORITY)) {
      StoppingAreas areas =
          new StoppingAreas(unit.track.conditions().profile().segments(), monitor, front);
      signs.addAll(areas.nonStopping(unit.trainLengthM()));
      if (unit.toggles.contains(Toggle.TUNNEL_STOPPING_AREAS)) {
        areas.tunnel().ifPresent(signs::add);
      }
    }
    return List.copyOf(signs);
  }

  /** 4.4.19.1.4, 4.4.19.1.4.7. */
  private OptionalDouble lowestSpeedMps(Authority authority, Front front) {
    double lowestMps =
        Math.min(
            authority.speedAtEndMps(),
            monitor
                .speedProfile()
                .lowestMps(front.minSafeM(), Math.max(front.minSafeM(), authority.endM())));
    boolean restrictive =
        unit.modeProfile.required().stream()
                .anyMatch(area -> authority.speedAtEndMps() < area.speedMps(unit.national()))
            && lowestMps < unit.mission.trainData().stored().orElseThrow().maxSpeedMps();
    return unit.lowestSpeed.isShown(unit.timeS, restrictive)
        ? OptionalDouble.of(lowestMps)
        : OptionalDouble.empty();
  }

  private DataView data() {
    Mission mission = unit.mission;
    return new DataView(
        mission.driverId().valid(),
        mission.runningNumber().valid(),
        mission.trainData().valid(),
        unit.radio.contact.valid(),
        unit.radio.sessions.terminals().network(),
        unit.covers.all(unit.timeS));
  }
}
