package lineside.etcs.obu.internal.radio;

import static lineside.etcs.language.Variable.D_SR;
import static lineside.etcs.language.Variable.M_ERROR;
import static lineside.etcs.language.Variable.M_VERSION;
import static lineside.etcs.language.Variable.NID_LRBG;
import static lineside.etcs.language.Variable.T_TRAIN;
import static lineside.etcs.obu.Trackside.id;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lineside.etcs.language.Bits;
import lineside.etcs.language.Packet;
import lineside.etcs.language.RadioMessage;
import lineside.etcs.language.SystemVersion;
import lineside.etcs.language.Values;
import lineside.etcs.obu.Acknowledgement;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Event;
import lineside.etcs.obu.Fitment;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.Ride;
import lineside.etcs.obu.Settings;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.radio.Contact;
import lineside.etcs.obu.radio.Notice;
import lineside.etcs.obu.radio.Peer;
import lineside.etcs.obu.radio.RadioStatus;
import lineside.etcs.obu.radio.Transport;
import lineside.etcs.obu.train.Cab;
import lineside.etcs.obu.train.TrainData;

/** A train with a radio, and a trackside that does the formalities and says the rest on cue. */
public final class Air implements Transport {
  public static final Fitment FITMENT = Fitment.radio(7).withNationalSystems(1, 2);

  public final List<Transport.Request> requests = new ArrayList<>();
  public final Set<Integer> unanswered = new HashSet<>();
  public boolean registers = true;
  public boolean connects = true;
  public SystemVersion version = SystemVersion.V2_1;

  /** The RBC that speaks {@link #version}; any other speaks 2.1. */
  public Peer spokenBy = Messages.RBC;

  public final Ride ride;

  private final List<Heard> heard = new ArrayList<>();
  private final List<Transport.Report> pending = new ArrayList<>();
  private long stamp = Long.MIN_VALUE;
  private double nowS;

  private record Heard(Peer peer, RadioMessage message) {}

  public Air(Fitment fitment, boolean registers) {
    this.registers = registers;
    ride = new Ride(Settings.DEFAULT.withFitment(fitment), this);
  }

  public Air() {
    this(FITMENT, true);
  }

  /** In level 1 and Staff Responsible. */
  public static Air inLevel1() {
    return new Air()
        .startIn(Level.L1)
        .act(
            new DriverAction.Start(),
            new DriverAction.Acknowledge(Acknowledgement.STAFF_RESPONSIBLE));
  }

  /** In level 2 and Stand By, with a session and acknowledged train data. */
  public static Air standingBy() {
    return new Air().startIn(Level.L2).call();
  }

  /**
   * In level 2, standing at 130 m with an authority from group 1, at 100 m. Nothing heard so far.
   */
  public static Air inLevel2(Packet... route) {
    return standingBy().depart(route);
  }

  public Air depart(Packet... route) {
    act(new DriverAction.Start()).say(2, new Values().set(D_SR, 32767)).ride.acknowledge();
    ride.group(100, 1).runTo(130, 30).halt();
    return (route.length == 0 ? this : say(3, route)).forget();
  }

  public Air startIn(Level level) {
    return act(
        new Input.DeskOpened(Cab.A),
        new DriverAction.EnterDriverId("1"),
        new DriverAction.EnterLevel(level),
        new DriverAction.EnterTrainData(TrainData.PASSENGER),
        new DriverAction.EnterRunningNumber("4711"));
  }

  public Air call() {
    return act(new DriverAction.EnterRbc(new Contact(Messages.RBC, 5)));
  }

  /** Gives inputs, and lets the formalities run their course. */
  public Air act(Input... inputs) {
    ride.act(inputs);
    for (int i = 0; i < 6; i++) {
      ride.act();
    }
    return this;
  }

  public Air say(int number, Packet... packets) {
    return say(number, new Values(), packets);
  }

  public Air say(int number, Values header, Packet... packets) {
    return sayAs(Messages.RBC, number, header, packets);
  }

  public Air sayAs(Peer peer, int number, Values header, Packet... packets) {
    return deliver(peer, compose(number, header, packets), false);
  }

  /** A message that refers to an earlier LRBG. */
  public Air sayFrom(int nidBg, int number, Values header, Packet... packets) {
    return deliver(
        Messages.RBC,
        RadioMessage.of(
                number, header.set(T_TRAIN, nextStamp()).set(NID_LRBG, id(nidBg).raw()), packets)
            .bits(),
        false);
  }

  /** A message that answers the last of a kind. */
  public Air answer(int question, int number, Packet... packets) {
    return deliver(
        Messages.RBC,
        RadioMessage.of(
                number, header(new Values()).set(T_TRAIN, last(question).raw(T_TRAIN)), packets)
            .bits(),
        false);
  }

  public Bits compose(int number, Values header, Packet... packets) {
    return RadioMessage.of(number, header(header), packets).bits();
  }

  public Air deliver(Peer peer, Bits bits, boolean highPriority) {
    return act(new Input.Radio(new Transport.Received(peer, bits, highPriority)));
  }

  public Air loseConnection() {
    return act(new Input.Radio(new Transport.Disconnected(Messages.RBC)));
  }

  public Air forget() {
    heard.clear();
    requests.clear();
    return this;
  }

  public List<Integer> numbers() {
    return heard.stream().map(h -> h.message().number()).toList();
  }

  public List<Integer> numbersTo(Peer peer) {
    return heard.stream()
        .filter(h -> h.peer().equals(peer))
        .map(h -> h.message().number())
        .toList();
  }

  /**
   * Checks that the first RBC heard a message four times and then the end, all 15 s apart (A.3.1).
   */
  public void assertRepeatedAndGivenUp(int number) {
    List<RadioMessage> told =
        heard.stream().filter(h -> h.peer().equals(Messages.RBC)).map(Heard::message).toList();
    List<RadioMessage> last = told.subList(told.size() - 5, told.size());
    assertThat(last).map(RadioMessage::number).containsExactly(number, number, number, number, 156);
    for (int i = 1; i < last.size(); i++) {
      assertThat(last.get(i).seconds(T_TRAIN) - last.get(i - 1).seconds(T_TRAIN))
          .isBetween(14.9, 15.6);
    }
  }

  public List<RadioMessage> all(int number) {
    return heard.stream().map(Heard::message).filter(m -> m.number() == number).toList();
  }

  public RadioMessage last(int number) {
    return all(number).stream().reduce((earlier, later) -> later).orElseThrow();
  }

  /** The last position report. */
  public Packet position() {
    return last(136).packets().get(0);
  }

  public List<Integer> errors() {
    return all(136).stream().flatMap(m -> m.packet(4).stream()).map(p -> p.get(M_ERROR)).toList();
  }

  public <T extends Transport.Request> List<T> requests(Class<T> type) {
    return requests.stream().filter(type::isInstance).map(type::cast).toList();
  }

  public List<Notice> notices() {
    return ride.events(Event.RadioNotice.class).stream().map(Event.RadioNotice::notice).toList();
  }

  public RadioStatus radio() {
    return ride.status().radio();
  }

  @Override
  public List<Transport.Report> exchange(double timeS, List<Transport.Request> given) {
    nowS = timeS;
    requests.addAll(given);
    pending.clear();
    for (Transport.Request request : given) {
      if (request instanceof Transport.Register register && registers) {
        pending.add(new Transport.Registered(register.network()));
      } else if (request instanceof Transport.Connect connect) {
        Peer peer = connect.contact().peer();
        pending.add(
            connects
                ? new Transport.Connected(peer.equals(Peer.ANY_RBC) ? Messages.NEXT_RBC : peer)
                : new Transport.Disconnected(peer));
      } else if (request instanceof Transport.Send send) {
        hear(
            send.peer(),
            RadioMessage.decode(
                    send.message(),
                    version.isSupported() && send.peer().equals(spokenBy)
                        ? version
                        : SystemVersion.V2_1)
                .orElseThrow());
      }
    }
    return List.copyOf(pending);
  }

  private void hear(Peer peer, RadioMessage message) {
    assertThat(message.problems()).isEmpty();
    heard.add(new Heard(peer, message));
    int answer = Map.of(155, 32, 129, 8, 156, 39).getOrDefault(message.number(), 0);
    if (answer != 0 && !unanswered.contains(message.number())) {
      Values header = header(new Values());
      if (answer == 32) {
        header.set(M_VERSION, version.raw());
      }
      if (answer == 8) {
        header.set(T_TRAIN, message.raw(T_TRAIN));
      }
      pending.add(new Transport.Received(peer, RadioMessage.of(answer, header).bits(), false));
    }
  }

  private Values header(Values values) {
    return values
        .set(T_TRAIN, nextStamp())
        .set(
            NID_LRBG,
            ride.status().position().map(p -> p.lrbg().raw()).orElse(PositionReport.UNKNOWN_GROUP));
  }

  private long nextStamp() {
    stamp = Math.max(stamp + 1, Math.round(nowS * 100));
    return stamp & 0xFFFFFFFFL;
  }
}
