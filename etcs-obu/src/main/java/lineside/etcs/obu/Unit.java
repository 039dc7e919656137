package lineside.etcs.obu;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import lineside.etcs.language.GroupId;
import lineside.etcs.language.Packet;
import lineside.etcs.language.SystemVersion;
import lineside.etcs.obu.authority.AuthorityStore;
import lineside.etcs.obu.authority.ModeProfile;
import lineside.etcs.obu.authority.Shortening;
import lineside.etcs.obu.authority.SignallingSpeed;
import lineside.etcs.obu.balise.VirtualCovers;
import lineside.etcs.obu.condition.ConditionSequences;
import lineside.etcs.obu.dmi.DriverOutput;
import lineside.etcs.obu.dmi.Language;
import lineside.etcs.obu.dmi.LowestSpeedDisplay;
import lineside.etcs.obu.dmi.Texts;
import lineside.etcs.obu.dmi.Toggle;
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
import lineside.etcs.obu.position.Geography;
import lineside.etcs.obu.position.Odometer;
import lineside.etcs.obu.position.Positioning;
import lineside.etcs.obu.position.Reading;
import lineside.etcs.obu.procedure.LevelTransition;
import lineside.etcs.obu.procedure.Mission;
import lineside.etcs.obu.procedure.ModeRequest;
import lineside.etcs.obu.procedure.Reversing;
import lineside.etcs.obu.procedure.ShuntingArea;
import lineside.etcs.obu.procedure.StaffResponsibleLimits;
import lineside.etcs.obu.procedure.SupportedLevels;
import lineside.etcs.obu.procedure.TripOverride;
import lineside.etcs.obu.protection.MovementProtection;
import lineside.etcs.obu.radio.InfillAreas;
import lineside.etcs.obu.radio.Peer;
import lineside.etcs.obu.radio.ReportedError;
import lineside.etcs.obu.radio.Session;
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

  /** How long the driver is shown what has merely happened. */
  private static final double NOTICE_S = 30;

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
  final Reversing reversing = new Reversing();
  final NationalSpeeds nationalSpeeds = new NationalSpeeds();
  final Texts texts = new Texts();
  final Geography geography = new Geography();
  final LowestSpeedDisplay lowestSpeed = new LowestSpeedDisplay();
  final ConditionSequences conditions = new ConditionSequences();
  final Set<Toggle> toggles = EnumSet.noneOf(Toggle.class);
  final List<Packet> nationalData = new ArrayList<>();
  final List<DetectedError> errors = new ArrayList<>();
  private final Map<DriverOutput, Double> toldS = new EnumMap<>(DriverOutput.class);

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
  Language language = Language.ENGLISH;
  Input.@Nullable TrainDataChanged reportedTrain;
  OptionalDouble setSpeedMps = OptionalDouble.empty();

  /** They belong to the engine, so they outlast the train data that brought them. */
  Map<Cab, Double> antennasM = Map.of();

  OptionalDouble engineLengthM = OptionalDouble.empty();
  Set<Integer> isolatedSystems = Set.of();

  /** The local time at second 0 of the cycles' clock. */
  @Nullable OffsetDateTime clockOrigin;

  /** A fault that affects safety; it waits for a mode that has a way to System Failure. */
  boolean faulty;

  boolean enteringData;
  boolean sleepingRequested;
  boolean passiveShuntingPermitted;
  boolean nonLeadingPermitted;
  boolean continuesShunting;
  boolean stopsShuntingOnDeskOpening;
  boolean handlesConditions;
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
    nationalData.clear();
    errors.clear();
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
    positioning.orient(cab, antennasM.getOrDefault(cab, 0.0));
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

  /** A slave's rear end is that of its engine (4.4.6.1.4, 4.4.15.1.3, 4.4.20.1.4). */
  double trainLengthM() {
    return mode.isSlave() && engineLengthM.isPresent()
        ? engineLengthM.getAsDouble()
        : mission.trainData().stored().map(TrainData::lengthM).orElse(0.0);
  }

  /** 5.4.3.2.1. */
  boolean isStartingMission() {
    return mode == Mode.SB && deskOpen;
  }

  /** 3.5.3.7 a). In start of mission the driver must get the chance to go on without an RBC. */
  Session.Attempts attempts() {
    return isStartingMission() ? Session.Attempts.LIMITED : Session.Attempts.UNLIMITED;
  }

  /** Whether the train has the means for a level (5.10.2.4.1). */
  boolean offers(Level level, int system) {
    return settings.fitment().offers(level, system)
        && !(level == Level.NTC && isolatedSystems.contains(system));
  }

  /** Whether the on-board is powered, sound and not isolated. */
  boolean isWorking() {
    return mode != Mode.NP && mode != Mode.IS && mode != Mode.SF;
  }

  /** 4.4.5.1.1, 4.4.6.1.6, 4.4.6.1.10 c), 4.4.15.1.5. */
  void fail() {
    if (!faulty) {
      faulty = true;
      radio.errors.add(ReportedError.SAFETY_CRITICAL_FAULT);
    }
  }

  /** 3.15.4.4. */
  boolean mayReverse() {
    return performs(ModeFunction.AUTHORITY) && now().standstill() && reversing.permits();
  }

  ConditionSequences.Train train() {
    Front front = front();
    return new ConditionSequences.Train(
        timeS, front, front.minSafeM() - trainLengthM(), Math.abs(now().speedMps()));
  }

  void setClock(OffsetDateTime local) {
    clockOrigin = local.minus(Duration.ofMillis(Math.round(timeS * 1000)));
  }

  Optional<OffsetDateTime> localTime() {
    return Optional.ofNullable(clockOrigin)
        .map(origin -> origin.plus(Duration.ofMillis(Math.round(timeS * 1000))));
  }

  void tell(DriverOutput notice) {
    if (deskOpen) {
      toldS.put(notice, timeS);
    }
  }

  boolean wasTold(DriverOutput notice) {
    return timeS - toldS.getOrDefault(notice, Double.NEGATIVE_INFINITY) < NOTICE_S;
  }

  /** Whether the level is NTC with this national system. */
  boolean isUnder(int system) {
    return level() == Level.NTC && nidNtc == system;
  }

  boolean isInNationalTrip() {
    return nationalCommand != null && nationalCommand.tripped();
  }

  boolean asksTrackAheadFree() {
    return radio.trackAheadFree != null && radio.trackAheadFree.isShown();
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

  /** An error of a balise group, for the RBC (3.16.4) and the recording device. */
  void detect(ReportedError error, GroupId group) {
    radio.errors.add(error);
    errors.add(new DetectedError(error, group.nidC(), group.nidBg()));
  }

  /** An error of the radio, for the recording device. */
  void detect(ReportedError error, Peer peer) {
    if (peer.isRbc()) {
      errors.add(new DetectedError(error, peer.nidC(), peer.id()));
    }
  }

  void reject(Optional<GroupId> group, Rejection reason, String detail) {
    events.add(new Event.MessageRejected(timeS, group, reason, detail));
  }
}
