package lineside.etcs.obu;

import static lineside.etcs.obu.Trackside.balise;
import static lineside.etcs.obu.Trackside.infillFor;
import static lineside.etcs.obu.Trackside.message;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import lineside.etcs.language.Bits;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Telegram;
import lineside.etcs.obu.diagnosis.LinkingFault;
import lineside.etcs.obu.diagnosis.Rejection;
import lineside.etcs.obu.diagnosis.ShorteningCause;
import lineside.etcs.obu.dmi.Screen;
import lineside.etcs.obu.internal.cycle.state.Unit;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.mode.TripReason;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.etcs.obu.monitoring.BrakeReason;
import lineside.etcs.obu.monitoring.Display;
import lineside.etcs.obu.radio.Transport;
import lineside.etcs.obu.train.TrainData;

/**
 * A train on a straight line that starts at 0 m. It moves as the test says, whatever the brakes are
 * told, and reads what lies on the track under its antenna.
 */
public final class Ride {
  private static final double SPACING_M = 3;

  private final OnBoard onBoard;
  private final Transport transport;
  private List<Transport.Report> reports = List.of();
  private final List<Spot> spots = new ArrayList<>();
  private final List<Delivery> underWay = new ArrayList<>();
  private final List<Event> events = new ArrayList<>();
  private double cycleS = 0.1;
  private double timeS;
  private double atM;
  private double speedMps;
  private double odometerM;
  private double odometerScale = 1;
  private double driftShare;
  private double driftM;
  private double errorM;
  private Status status;
  private Consumer<List<Input>> listener = inputs -> {};

  private record Spot(double atM, double delayS, DoubleFunction<Input> input) {}

  private record Delivery(double dueS, Input input) {}

  /** A unit in Stand By. */
  public Ride(Settings settings) {
    this(settings, (timeS, requests) -> List.of());
  }

  /** The same with a radio, whose reports come in the next cycle. */
  public Ride(Settings settings, Transport transport) {
    this.transport = transport;
    onBoard = new OnBoard(settings);
    act();
  }

  public static Ride inStaffResponsible() {
    return inStaffResponsible(TrainData.PASSENGER, Settings.DEFAULT);
  }

  public static Ride inStaffResponsible(TrainData train, Settings settings) {
    return new Ride(settings).act(new ScriptedDriver(train).startOfMission());
  }

  /** A train in level 0. */
  public static Ride unfitted() {
    return inStaffResponsible().act(new DriverAction.EnterLevel(Level.L0));
  }

  /** A train that has just passed group 1, at 100 m, which sent these packets. */
  public static Ride from(Packet... packets) {
    return inStaffResponsible().group(100, 1, packets).runTo(130, 30);
  }

  /** Lays a linked group of two balises, with all packets in the first. */
  public Ride group(double placeM, int nidBg, Packet... packets) {
    return balises(placeM, balise(nidBg, 0, 2, packets), balise(nidBg, 1, 2));
  }

  public Ride unlinkedGroup(double placeM, int nidBg, Packet... packets) {
    return balises(
        placeM, balise(nidBg, 0, 2, packets).linked(false), balise(nidBg, 1, 2).linked(false));
  }

  /** Lays balises 3 m apart. */
  public Ride balises(double placeM, Telegram.Builder... telegrams) {
    for (int i = 0; i < telegrams.length; i++) {
      Bits bits = telegrams[i].build().bits();
      lay(placeM + i * SPACING_M, passedS -> new Input.Balise(passedS, bits));
    }
    return this;
  }

  public Ride lay(double placeM, DoubleFunction<Input> input) {
    spots.add(new Spot(placeM, 0, input));
    return this;
  }

  /** Lays a virtual information point, whose message arrives this long after it is crossed. */
  public Ride vip(double placeM, int nidVip, double delayS, Packet... packets) {
    spots.add(new Spot(placeM, delayS, passedS -> message(passedS, nidVip, false, packets)));
    return this;
  }

  public Ride infill(int nidVip, Packet... packets) {
    List<Packet> all = new ArrayList<>(List.of(infillFor(nidVip)));
    all.addAll(List.of(packets));
    return act(message(timeS, nidVip, true, all.toArray(Packet[]::new)));
  }

  /** From now the odometer counts {@code scale} metres a metre, and admits to that share. */
  public Ride odometer(double scale, double admittedShare) {
    odometerScale = scale;
    driftShare = admittedShare;
    return this;
  }

  /** From now each reading is said to be good to this. */
  public Ride readingsWithin(double boundM) {
    errorM = boundM;
    return this;
  }

  public Ride cycleEvery(double seconds) {
    cycleS = seconds;
    return this;
  }

  /** Runs to a place, forwards or backwards, and is still moving there. */
  public Ride runTo(double placeM, double kmh) {
    speedMps = Math.signum(placeM - atM) * kmh / 3.6;
    while (Math.abs(placeM - atM) > 1e-9) {
      advance(Math.min(cycleS, (placeM - atM) / speedMps));
    }
    return this;
  }

  public Ride halt() {
    return standFor(cycleS);
  }

  public Ride standFor(double seconds) {
    speedMps = 0;
    for (double endS = timeS + seconds; timeS < endS - 1e-9; ) {
      advance(Math.min(0.5, endS - timeS));
    }
    return this;
  }

  /** Stands for a long time, in few cycles. */
  public Ride waitFor(double seconds) {
    halt().advance(seconds);
    return this;
  }

  public Ride acknowledge() {
    return act(new DriverAction.Acknowledge(status.acknowledgement().orElseThrow()));
  }

  public Ride act(Input... inputs) {
    return act(List.of(inputs));
  }

  public Ride act(List<Input> inputs) {
    List<Input> all = new ArrayList<>(inputs);
    all.add(0, new Input.Odometry(odometerM, speedMps, driftM, driftM, errorM, 0));
    all.addAll(1, reports.stream().map(Input.Radio::new).toList());
    status = onBoard.cycle(timeS, all);
    reports = transport.exchange(timeS, status.radio().requests());
    events.addAll(status.events());
    listener.accept(all);
    return this;
  }

  private void advance(double spanS) {
    double movedM = speedMps * spanS;
    for (Spot spot : spots) {
      double share = (spot.atM() - atM) / movedM;
      if (share > 1e-9 && share <= 1 + 1e-9) {
        double passedS = timeS + Math.min(share, 1) * spanS;
        underWay.add(new Delivery(passedS + spot.delayS(), spot.input().apply(passedS)));
      }
    }
    timeS += spanS;
    atM += movedM;
    odometerM += movedM * odometerScale;
    driftM += Math.abs(movedM) * driftShare;
    underWay.sort(Comparator.comparingDouble(Delivery::dueS));
    List<Delivery> due = underWay.stream().filter(d -> d.dueS() <= timeS).toList();
    underWay.removeAll(due);
    act(due.stream().map(Delivery::input).toList());
  }

  public Status status() {
    return status;
  }

  /** From now the listener is given the inputs of each cycle, after it. */
  public Ride listen(Consumer<List<Input>> next) {
    listener = next;
    return this;
  }

  Unit unit() {
    return onBoard.unit();
  }

  public Screen screen() {
    return onBoard.screen();
  }

  public Retained retained() {
    return onBoard.retained();
  }

  public double timeS() {
    return timeS;
  }

  public Mode mode() {
    return status.mode();
  }

  public Optional<TripReason> trip() {
    return status.tripReason();
  }

  public BrakeCommand brake() {
    return status.brake().command();
  }

  public Optional<BrakeReason> brakeReason() {
    return status.brake().reason();
  }

  public TrainPosition position() {
    return status.position().orElseThrow();
  }

  public int lrbg() {
    return position().lrbg().nidBg();
  }

  /** Where on the line the on-board takes the authority to end, to a decimetre. */
  public double endM() {
    return Math.round((atM + status.distanceToEndM().orElseThrow()) * 10) / 10.0;
  }

  public long ceilingKmh() {
    return Math.round(status.supervision().orElseThrow().ceilingMps() * 3.6);
  }

  public Display display() {
    return status.supervision().orElseThrow().display();
  }

  public <T extends Event> List<T> events(Class<T> type) {
    return events.stream().filter(type::isInstance).map(type::cast).toList();
  }

  public List<Rejection> rejections() {
    return events(Event.MessageRejected.class).stream().map(Event.MessageRejected::reason).toList();
  }

  public List<LinkingFault> linkingErrors() {
    return events(Event.LinkingFailed.class).stream().map(Event.LinkingFailed::error).toList();
  }

  public List<Integer> passedGroups() {
    return events(Event.GroupPassed.class).stream().map(event -> event.group().nidBg()).toList();
  }

  public List<ShorteningCause> shortenings() {
    return events(Event.AuthorityChanged.class).stream()
        .flatMap(event -> event.shortening().stream())
        .toList();
  }
}
