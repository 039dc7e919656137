package lineside.etcs.obu.internal.cycle.state;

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
import lineside.etcs.obu.Acknowledgement;
import lineside.etcs.obu.Event;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.Settings;
import lineside.etcs.obu.diagnosis.DetectedError;
import lineside.etcs.obu.diagnosis.Rejection;
import lineside.etcs.obu.diagnosis.ReportedError;
import lineside.etcs.obu.diagnosis.ShorteningCause;
import lineside.etcs.obu.dmi.DriverOutput;
import lineside.etcs.obu.dmi.Language;
import lineside.etcs.obu.dmi.Toggle;
import lineside.etcs.obu.internal.authority.AuthorityStore;
import lineside.etcs.obu.internal.authority.ModeProfile;
import lineside.etcs.obu.internal.authority.SignallingSpeed;
import lineside.etcs.obu.internal.balise.VirtualCovers;
import lineside.etcs.obu.internal.condition.ConditionSequences;
import lineside.etcs.obu.internal.cycle.trackside.InfillDevices;
import lineside.etcs.obu.internal.dmi.LowestSpeedDisplay;
import lineside.etcs.obu.internal.dmi.Texts;
import lineside.etcs.obu.internal.filter.TransitionBuffer;
import lineside.etcs.obu.internal.linking.LinkingChain;
import lineside.etcs.obu.internal.mode.Condition;
import lineside.etcs.obu.internal.mode.ModeFunction;
import lineside.etcs.obu.internal.mode.Transition;
import lineside.etcs.obu.internal.monitoring.BrakeDemands;
import lineside.etcs.obu.internal.national.NationalValues;
import lineside.etcs.obu.internal.position.Front;
import lineside.etcs.obu.internal.position.Geography;
import lineside.etcs.obu.internal.position.Odometer;
import lineside.etcs.obu.internal.position.Positioning;
import lineside.etcs.obu.internal.position.Reading;
import lineside.etcs.obu.internal.procedure.LevelTransition;
import lineside.etcs.obu.internal.procedure.Mission;
import lineside.etcs.obu.internal.procedure.ModeRequest;
import lineside.etcs.obu.internal.procedure.Reversing;
import lineside.etcs.obu.internal.procedure.ShuntingArea;
import lineside.etcs.obu.internal.procedure.StaffResponsibleLimits;
import lineside.etcs.obu.internal.procedure.SupportedLevels;
import lineside.etcs.obu.internal.procedure.TripOverride;
import lineside.etcs.obu.internal.protection.MovementProtection;
import lineside.etcs.obu.internal.radio.InfillAreas;
import lineside.etcs.obu.internal.radio.Session;
import lineside.etcs.obu.internal.radio.TrainIntegrity;
import lineside.etcs.obu.internal.track.NationalValuesStore;
import lineside.etcs.obu.internal.track.TrackDescription;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.mode.TripReason;
import lineside.etcs.obu.radio.Peer;
import lineside.etcs.obu.train.BrakeStatus;
import lineside.etcs.obu.train.Cab;
import lineside.etcs.obu.train.TrainData;
import org.jspecify.annotations.Nullable;

/** The state that the stages of the cycle share. */
public final class Unit {

  /** A stamp may be rounded up, or be taken a moment after the cycle's time. */
  private static final double CLOCK_TOLERANCE_S = 0.5;

  /** How long the driver is shown what has merely happened. */
  private static final double NOTICE_S = 30;

  public final Settings settings;
  public final Odometer odometer = new Odometer();
  public final Positioning positioning;
  public final LinkingChain linking = new LinkingChain();
  public final VirtualCovers covers = new VirtualCovers();
  public final TransitionBuffer buffer = new TransitionBuffer();
  public final AuthorityStore authority = new AuthorityStore();
  public final SignallingSpeed signallingSpeed = new SignallingSpeed();
  public final ModeProfile modeProfile = new ModeProfile();
  public final TrackDescription track = new TrackDescription();
  public final NationalValuesStore nationalValues = new NationalValuesStore();
  public final Mission mission = new Mission();
  public final TripOverride override = new TripOverride();
  public final StaffResponsibleLimits staffResponsible = new StaffResponsibleLimits();
  public final LevelTransition levelTransition = new LevelTransition();
  public final SupportedLevels supportedLevels = new SupportedLevels();
  public final ModeRequest modeRequest = new ModeRequest();
  public final ShuntingArea shunting = new ShuntingArea();
  public final MovementProtection protection = new MovementProtection();
  public final BrakeDemands brakeDemands = new BrakeDemands();
  public final Radio radio;
  public final InfillAreas infillAreas = new InfillAreas();
  public final Reversing reversing = new Reversing();
  public final NationalSpeeds nationalSpeeds = new NationalSpeeds();
  public final Texts texts = new Texts();
  public final Geography geography = new Geography();
  public final LowestSpeedDisplay lowestSpeed = new LowestSpeedDisplay();
  public final ConditionSequences conditions = new ConditionSequences();
  public final Set<Toggle> toggles = EnumSet.noneOf(Toggle.class);
  public final List<Packet> nationalData = new ArrayList<>();
  public final List<DetectedError> errors = new ArrayList<>();
  private final Map<DriverOutput, Double> toldS = new EnumMap<>(DriverOutput.class);

  /** The changes of mode in this cycle. */
  public final List<Transition> transitions = new ArrayList<>();

  /** The conditions of 4.6.3 that are happenings; they hold until the mode is next settled. */
  public final Set<Condition> raised = EnumSet.noneOf(Condition.class);

  /** What the driver was asked at the end of the last cycle. */
  public final Set<Acknowledgement> requests = EnumSet.noneOf(Acknowledgement.class);

  public final List<Event> events = new ArrayList<>();

  public double timeS = Double.NEGATIVE_INFINITY;
  public Mode mode = Mode.SB;
  public boolean levelSwitched;
  public int nidNtc;
  public Input.@Nullable NationalCommand nationalCommand;
  public InfillDevices.@Nullable Loop loop;
  public @Nullable TripReason tripReason;
  public @Nullable ShorteningCause shortening;
  public SystemVersion operatedVersion = SystemVersion.V2_1;
  public Language language = Language.ENGLISH;
  public Input.@Nullable TrainDataChanged reportedTrain;
  public OptionalDouble setSpeedMps = OptionalDouble.empty();

  /** They belong to the engine, so they outlast the train data that brought them. */
  public Map<Cab, Double> antennasM = Map.of();

  public OptionalDouble engineLengthM = OptionalDouble.empty();
  public Set<Integer> isolatedSystems = Set.of();

  /** The local time at second 0 of the cycles' clock. */
  public @Nullable OffsetDateTime clockOrigin;

  /** A fault that affects safety; it waits for a mode that has a way to System Failure. */
  boolean faulty;

  public boolean enteringData;
  public boolean sleepingRequested;
  public boolean passiveShuntingPermitted;
  public boolean nonLeadingPermitted;
  public boolean continuesShunting;
  public boolean stopsShuntingOnDeskOpening;
  public boolean handlesConditions;
  public boolean deskOpen;
  public boolean slipperyRail;
  public boolean brakeAcknowledged;
  public boolean readerAlarm;
  public boolean serviceBrakeFails;
  public BrakeStatus brakeStatus = BrakeStatus.NONE;
  public double speedErrorMps;

  public Unit(Settings settings) {
    this.settings = settings;
    positioning = new Positioning(settings.relocation());
    radio = new Radio(settings.fitment());
  }

  public void begin(double cycleS) {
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

  public void measure(Input.Odometry given) {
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
  public boolean isRecent(double stampS) {
    return stampS <= timeS + CLOCK_TOLERANCE_S && stampS >= timeS - Odometer.MEMORY_S;
  }

  public void orient(Cab cab) {
    positioning.orient(cab, antennasM.getOrDefault(cab, 0.0));
  }

  public Reading now() {
    return odometer.at(timeS);
  }

  public Front front() {
    return positioning.frontAt(now());
  }

  public double travelledM() {
    return now().travelledM(positioning.orientation());
  }

  public Level level() {
    return mission.level().stored().orElse(Level.L0);
  }

  /** A slave's rear end is that of its engine (4.4.6.1.4, 4.4.15.1.3, 4.4.20.1.4). */
  public double trainLengthM() {
    return mode.isSlave() && engineLengthM.isPresent()
        ? engineLengthM.getAsDouble()
        : mission.trainData().stored().map(TrainData::lengthM).orElse(0.0);
  }

  /** 5.4.3.2.1. */
  public boolean isStartingMission() {
    return mode == Mode.SB && deskOpen;
  }

  /** 3.5.3.7 a). In start of mission the driver must get the chance to go on without an RBC. */
  public Session.Attempts attempts() {
    return isStartingMission() ? Session.Attempts.LIMITED : Session.Attempts.UNLIMITED;
  }

  /** Whether the train has the means for a level (5.10.2.4.1). */
  public boolean offers(Level level, int system) {
    return settings.fitment().offers(level, system)
        && !(level == Level.NTC && isolatedSystems.contains(system));
  }

  /** Whether the on-board is powered, sound and not isolated. */
  public boolean isWorking() {
    return mode != Mode.NP && mode != Mode.IS && mode != Mode.SF;
  }

  /** 4.4.5.1.1, 4.4.6.1.6, 4.4.6.1.10 c), 4.4.15.1.5. */
  public void fail() {
    if (!faulty) {
      faulty = true;
      radio.errors.add(ReportedError.SAFETY_CRITICAL_FAULT);
    }
  }

  /** 3.15.4.4. */
  public boolean mayReverse() {
    return performs(ModeFunction.AUTHORITY) && now().standstill() && reversing.permits();
  }

  public ConditionSequences.Train train() {
    Front front = front();
    return new ConditionSequences.Train(
        timeS, front, front.minSafeM() - trainLengthM(), Math.abs(now().speedMps()));
  }

  public void setClock(OffsetDateTime local) {
    clockOrigin = local.minus(Duration.ofMillis(Math.round(timeS * 1000)));
  }

  public Optional<OffsetDateTime> localTime() {
    return Optional.ofNullable(clockOrigin)
        .map(origin -> origin.plus(Duration.ofMillis(Math.round(timeS * 1000))));
  }

  public void tell(DriverOutput notice) {
    if (deskOpen) {
      toldS.put(notice, timeS);
    }
  }

  public boolean wasTold(DriverOutput notice) {
    return timeS - toldS.getOrDefault(notice, Double.NEGATIVE_INFINITY) < NOTICE_S;
  }

  /** Whether the level is NTC with this national system. */
  boolean isUnder(int system) {
    return level() == Level.NTC && nidNtc == system;
  }

  public boolean isInNationalTrip() {
    return nationalCommand != null && nationalCommand.tripped();
  }

  public boolean asksTrackAheadFree() {
    return radio.trackAheadFree != null && radio.trackAheadFree.isShown();
  }

  public void findIntegrity(TrainIntegrity.State found) {
    Front front = front();
    radio.integrity.set(
        found, travelledM() - (front.estimatedM() - front.minSafeM()) - trainLengthM());
  }

  /**
   * Operates a version's X at its highest Y, unless the RBC's takes precedence (3.17.2.1.1,
   * 3.17.2.8).
   */
  public void operate(SystemVersion given) {
    SystemVersion chosen = radio.rbcVersion().filter(unused -> level().usesRbc()).orElse(given);
    operatedVersion = chosen.x() == 1 ? SystemVersion.V1_1 : SystemVersion.V2_1;
  }

  public NationalValues national() {
    return nationalValues.values();
  }

  public boolean performs(ModeFunction function) {
    return function.isActiveIn(mode);
  }

  /** Raises a trip, unless the train passed under override, which ends with that (5.8.4.1). */
  public void stopUnlessOverridden(Condition trip, double passedS) {
    if (override.wasActiveAt(passedS)) {
      override.end(Math.nextUp(passedS));
    } else {
      raised.add(trip);
    }
  }

  /** An error of a balise group, for the RBC (3.16.4) and the recording device. */
  public void detect(ReportedError error, GroupId group) {
    radio.errors.add(error);
    errors.add(new DetectedError(error, group.nidC(), group.nidBg()));
  }

  /** An error of the radio, for the recording device. */
  public void detect(ReportedError error, Peer peer) {
    if (peer.isRbc()) {
      errors.add(new DetectedError(error, peer.nidC(), peer.id()));
    }
  }

  public void reject(Optional<GroupId> group, Rejection reason, String detail) {
    events.add(new Event.MessageRejected(timeS, group, reason, detail));
  }
}
