package lineside.app.etcs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import lineside.etcs.language.Bits;
import lineside.etcs.language.Packet;
import lineside.etcs.language.RadioMessage;
import lineside.etcs.language.SystemVersion;
import lineside.etcs.language.Telegram;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Event;
import lineside.etcs.obu.Fitment;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.OnBoard;
import lineside.etcs.obu.ScriptedDriver;
import lineside.etcs.obu.Settings;
import lineside.etcs.obu.Status;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.etcs.obu.monitoring.Monitoring;
import lineside.etcs.obu.monitoring.Supervision;
import lineside.etcs.obu.radio.Peer;
import lineside.etcs.obu.radio.Transport;
import lineside.etcs.obu.train.Cab;
import lineside.etcs.obu.train.TrainData;
import lineside.simulator.rbc.RadioStation;
import lineside.simulator.rbc.RbcLine;

/** A train whose driver keeps under the permitted speed and whose brakes obey the on-board. */
final class RadioTrain implements Transport {
  static final double CYCLE_S = 0.25;

  final List<Event> events = new ArrayList<>();
  final List<RadioMessage> sent = new ArrayList<>();
  final Map<Peer, RadioStation> stations = new LinkedHashMap<>();
  final Set<Peer> connected = new HashSet<>();
  double cruiseKmh = 140;
  boolean whole;
  boolean covered = true;
  double atM;
  double timeS;
  Status status;

  private final int nidEngine;
  private final OnBoard onBoard;
  private final ScriptedDriver driver =
      new ScriptedDriver(TrainData.PASSENGER).recoveringFromTrips();
  private final TreeMap<Double, Bits> balises = new TreeMap<>();
  private final List<Input> next = new ArrayList<>();
  private double speedMps;

  RadioTrain(int nidEngine, double atM, Level level) {
    this.nidEngine = nidEngine;
    this.atM = atM;
    onBoard =
        new OnBoard(Settings.DEFAULT.withFitment(Fitment.radio(nidEngine).withNationalSystems(1)));
    status = onBoard.cycle(0, List.of(Input.Odometry.exact(atM, 0)));
    exchange(0, status.radio().requests()).forEach(report -> next.add(new Input.Radio(report)));
    act(
        new Input.DeskOpened(Cab.A),
        new DriverAction.EnterDriverId("1"),
        new DriverAction.EnterLevel(level),
        new DriverAction.EnterTrainData(TrainData.PASSENGER),
        new DriverAction.EnterRunningNumber("1"));
  }

  void balise(double placeM, Bits bits) {
    balises.put(placeM, bits);
  }

  /** Lays a group of two balises with its reference at a place. */
  void group(RbcLine.Group group, Packet... packets) {
    balise(group.placeM(), Telegram.builder(group.id()).position(0, 2).add(packets).build().bits());
    balise(
        group.placeM() + (group.nominal() ? 3 : -3),
        Telegram.builder(group.id()).position(1, 2).build().bits());
  }

  RadioTrain act(Input... inputs) {
    next.addAll(List.of(inputs));
    return this;
  }

  RadioTrain runFor(double seconds) {
    for (int i = 0; i < seconds / CYCLE_S; i++) {
      step();
    }
    return this;
  }

  RadioTrain runTo(double placeM) {
    for (double endS = timeS + 3000; atM < placeM && timeS < endS; ) {
      step();
    }
    assertThat(atM)
        .as("stopped after %s, rejecting %s", modes(), events(Event.InformationRejected.class))
        .isGreaterThanOrEqualTo(placeM);
    return this;
  }

  void step() {
    double allowedMps =
        switch (status.mode()) {
          case SN -> 100 / 3.6;
          default -> status.supervision().map(this::comfortableMps).orElse(0.0);
        };
    double wantedMps =
        status.brake().command() == BrakeCommand.NONE ? Math.min(allowedMps, cruiseKmh / 3.6) : 0;
    speedMps =
        Math.max(
            0, Math.max(speedMps - 1.1 * CYCLE_S, Math.min(speedMps + 0.6 * CYCLE_S, wantedMps)));
    double toM = atM + speedMps * CYCLE_S;
    List<Input> inputs =
        new ArrayList<>(List.of(new Input.Odometry(toM, speedMps, toM * 0.01, toM * 0.01, 0, 0)));
    balises
        .subMap(atM, false, toM, true)
        .forEach(
            (placeM, bits) ->
                inputs.add(new Input.Balise(timeS + (placeM - atM) / speedMps, bits)));
    atM = toM;
    timeS += CYCLE_S;
    if (whole) {
      inputs.add(new Input.Integrity(true));
    }
    inputs.addAll(next);
    next.clear();
    status = onBoard.cycle(timeS, inputs);
    events.addAll(status.events());
    next.addAll(driver.react(status));
    exchange(timeS, status.radio().requests()).forEach(report -> next.add(new Input.Radio(report)));
  }

  /** Towards a target the driver keeps a margin, and gains speed only when far too slow. */
  private double comfortableMps(Supervision supervision) {
    double permittedMps = supervision.display().permittedMps();
    if (supervision.monitoring() == Monitoring.CEILING) {
      return permittedMps - 0.5;
    }
    if (supervision
        .display()
        .target()
        .filter(t -> t.speedMps() == 0 && t.distanceM() < 30)
        .isPresent()) {
      return 0;
    }
    return Math.min(
        0.9 * permittedMps - 0.5, speedMps + (speedMps < permittedMps / 2 ? 0.1 * CYCLE_S : 0));
  }

  double endM() {
    return atM + status.distanceToEndM().orElseThrow();
  }

  <T extends Event> List<T> events(Class<T> type) {
    return events.stream().filter(type::isInstance).map(type::cast).toList();
  }

  List<String> modes() {
    return events(Event.ModeChanged.class).stream()
        .map(e -> e.mode() + " " + e.level().label() + e.tripReason().map(r -> " " + r).orElse(""))
        .toList();
  }

  @Override
  public List<Transport.Report> exchange(double nowS, List<Transport.Request> requests) {
    List<Transport.Report> reports = new ArrayList<>();
    for (Transport.Request request : requests) {
      if (request instanceof Transport.Register register) {
        reports.add(new Transport.Registered(register.network()));
      } else if (request instanceof Transport.Connect connect) {
        connected.add(connect.contact().peer());
        reports.add(new Transport.Connected(connect.contact().peer()));
      } else if (request instanceof Transport.Release release) {
        connected.remove(release.peer());
      } else if (request instanceof Transport.Send send && covered) {
        RadioMessage.decode(send.message(), SystemVersion.V2_1).toOptional().ifPresent(sent::add);
        Objects.requireNonNull(stations.get(send.peer())).receive(nowS, send.message());
      }
    }
    stations.forEach(
        (peer, station) ->
            station.transmit(nowS, nidEngine).stream()
                .filter(bits -> covered && connected.contains(peer))
                .forEach(bits -> reports.add(new Transport.Received(peer, bits, false))));
    return reports;
  }
}
