package lineside.etcs.obu;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lineside.etcs.language.GroupId;
import lineside.etcs.language.SystemVersion;
import lineside.etcs.obu.authority.AuthorityStore;
import lineside.etcs.obu.authority.ModeProfile;
import lineside.etcs.obu.authority.Shortening;
import lineside.etcs.obu.authority.SignallingSpeed;
import lineside.etcs.obu.balise.VirtualCovers;
import lineside.etcs.obu.filter.TransitionBuffer;
import lineside.etcs.obu.linking.LinkingChain;
import lineside.etcs.obu.mode.Condition;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.mode.ModeFunction;
import lineside.etcs.obu.mode.Transition;
import lineside.etcs.obu.mode.TripReason;
import lineside.etcs.obu.monitoring.BrakeDemands;
import lineside.etcs.obu.national.NationalValues;
import lineside.etcs.obu.position.Front;
import lineside.etcs.obu.position.Odometer;
import lineside.etcs.obu.position.Positioning;
import lineside.etcs.obu.position.Reading;
import lineside.etcs.obu.procedure.LevelTransition;
import lineside.etcs.obu.procedure.Mission;
import lineside.etcs.obu.procedure.ModeRequest;
import lineside.etcs.obu.procedure.ShuntingArea;
import lineside.etcs.obu.procedure.StaffResponsibleLimits;
import lineside.etcs.obu.procedure.SupportedLevels;
import lineside.etcs.obu.procedure.TripOverride;
import lineside.etcs.obu.protection.MovementProtection;
import lineside.etcs.obu.radio.InfillAreas;
import lineside.etcs.obu.radio.TrainIntegrity;
import lineside.etcs.obu.track.NationalValuesStore;
import lineside.etcs.obu.track.TrackDescription;
import lineside.etcs.obu.train.BrakeStatus;
import lineside.etcs.obu.train.Cab;
import lineside.etcs.obu.train.TrainData;
import org.jspecify.annotations.Nullable;

/** The state that the stages of the cycle share. */
final class Unit {

  /** A stamp may be rounded up, or be taken a moment after the cycle's time. */
  private static final double CLOCK_TOLERANCE_S = 0.5;

  final Settings settings;
  final Odometer odometer = new Odometer();
  final Positioning positioning;
  final LinkingChain linking = new LinkingChain();
  final VirtualCovers covers = new VirtualCovers();
  final TransitionBuffer buffer = new TransitionBuffer();
  final AuthorityStore authority = new AuthorityStore();
  final SignallingSpeed signallingSpeed = new SignallingSpeed();
  final ModeProfile modeProfile = new ModeProfile();
  final TrackDescription track = new TrackDescription();
  final NationalValuesStore nationalValues = new NationalValuesStore();
  final Mission mission = new Mission();
  final TripOverride override = new TripOverride();
  final StaffResponsibleLimits staffResponsible = new StaffResponsibleLimits();
  final LevelTransition levelTransition = new LevelTransition();
  final SupportedLevels supportedLevels = new SupportedLevels();
  final ModeRequest modeRequest = new ModeRequest();
  final ShuntingArea shunting = new ShuntingArea();
  final MovementProtection protection = new MovementProtection();
  final BrakeDemands brakeDemands = new BrakeDemands();
  final Radio radio;
  final InfillAreas infillAreas = new InfillAreas();

  /** The changes of mode in this cycle. */
  final List<Transition> transitions = new ArrayList<>();

  /** The conditions of 4.6.3 that are happenings; they hold until the mode is next settled. */
  final Set<Condition> raised = EnumSet.noneOf(Condition.class);

  /** What the driver was asked at the end of the last cycle. */
  final Set<Acknowledgement> requests = EnumSet.noneOf(Acknowledgement.class);

  final List<Event> events = new ArrayList<>();

  double timeS = Double.NEGATIVE_INFINITY;
  Mode mode = Mode.SB;
  boolean levelSwitched;
  int nidNtc;
  Input.@Nullable NationalCommand nationalCommand;
  InfillDevices.@Nullable Loop loop;
  @Nullable TripReason tripReason;
  Shortening.@Nullable Cause shortening;
  SystemVersion operatedVersion = SystemVersion.V2_1;
  boolean deskOpen;
  boolean slipperyRail;
  boolean brakeAcknowledged;
  boolean readerAlarm;
  boolean serviceBrakeFails;
  BrakeStatus brakeStatus = BrakeStatus.NONE;
  double speedErrorMps;

  Unit(Settings settings) {
    this.settings = settings;
    positioning = new Positioning(settings.relocation());
    radio = new Radio(settings.fitment());
  }

  void begin(double cycleS) {
    if (!Double.isFinite(cycleS) || cycleS < timeS) {
      throw new IllegalArgumentException("time must run on from " + timeS + " s, not " + cycleS);
    }
    timeS = cycleS;
    events.clear();
    transitions.clear();
    radio.sessions.begin(cycleS);
    shortening = null;
    brakeAcknowledged = false;
  }

  void measure(Input.Odometry given) {
    speedErrorMps = given.speedErrorMps();
    odometer.add(
        new Reading(
            timeS,
            given.distanceM(),
            given.speedMps(),
            given.overReadM(),
            given.underReadM(),
            given.errorM()));
  }

  /** Whether a time stamp can be of this clock, and is no older than the odometer's memory. */
  boolean isRecent(double stampS) {
    return stampS <= timeS + CLOCK_TOLERANCE_S && stampS >= timeS - Odometer.MEMORY_S;
  }

  void orient(Cab cab) {
    Optional<TrainData> train = mission.trainData().stored();
    positioning.orient(cab, train.map(data -> data.baliseAntennaM(cab)).orElse(0.0));
  }

  Reading now() {
    return odometer.at(timeS);
  }

  Front front() {
    return positioning.frontAt(now());
  }

  double travelledM() {
    return now().travelledM(positioning.orientation());
  }

  Level level() {
    return mission.level().stored().orElse(Level.L0);
  }

  double trainLengthM() {
    return mission.trainData().stored().map(TrainData::lengthM).orElse(0.0);
  }

  /** 5.4.3.2.1. */
  boolean isStartingMission() {
    return mode == Mode.SB && deskOpen;
  }

  boolean isInNationalTrip() {
    return nationalCommand != null && nationalCommand.tripped();
  }

  boolean asksTrackAheadFree() {
    return radio.trackAheadFree != null && radio.trackAheadFree.isShown(front());
  }

  void findIntegrity(TrainIntegrity.State found) {
    Front front = front();
    radio.integrity.set(
        found, travelledM() - (front.estimatedM() - front.minSafeM()) - trainLengthM());
  }

  /**
   * Operates a version's X at its highest Y, unless the RBC's takes precedence (3.17.2.1.1,
   * 3.17.2.8).
   */
  void operate(SystemVersion given) {
    SystemVersion chosen = radio.rbcVersion().filter(unused -> level().usesRbc()).orElse(given);
    operatedVersion = chosen.x() == 1 ? SystemVersion.V1_1 : SystemVersion.V2_1;
  }

  NationalValues national() {
    return nationalValues.values();
  }

  boolean performs(ModeFunction function) {
    return function.isActiveIn(mode);
  }

  /** Raises a trip, unless the train passed under override, which ends with that (5.8.4.1). */
  void stopUnlessOverridden(Condition trip, double passedS) {
    if (override.wasActiveAt(passedS)) {
      override.end(Math.nextUp(passedS));
    } else {
      raised.add(trip);
    }
  }

  void reject(Optional<GroupId> group, Rejection reason, String detail) {
    events.add(new Event.MessageRejected(timeS, group, reason, detail));
  }
}
