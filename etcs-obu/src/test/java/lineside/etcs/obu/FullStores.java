package lineside.etcs.obu;

import static lineside.etcs.language.Variable.D_ADHESION;
import static lineside.etcs.language.Variable.D_AXLELOAD;
import static lineside.etcs.language.Variable.D_DP;
import static lineside.etcs.language.Variable.D_LX;
import static lineside.etcs.language.Variable.D_PBD;
import static lineside.etcs.language.Variable.D_PBDSR;
import static lineside.etcs.language.Variable.D_TRACKCOND;
import static lineside.etcs.language.Variable.D_VALIDNV;
import static lineside.etcs.language.Variable.G_PBDSR;
import static lineside.etcs.language.Variable.L_ADHESION;
import static lineside.etcs.language.Variable.L_AXLELOAD;
import static lineside.etcs.language.Variable.L_LX;
import static lineside.etcs.language.Variable.L_PBDSR;
import static lineside.etcs.language.Variable.L_SECTION;
import static lineside.etcs.language.Variable.L_TRACKCOND;
import static lineside.etcs.language.Variable.M_ADHESION;
import static lineside.etcs.language.Variable.M_AXLELOADCAT;
import static lineside.etcs.language.Variable.M_TRACKCOND;
import static lineside.etcs.language.Variable.NID_C;
import static lineside.etcs.language.Variable.NID_LX;
import static lineside.etcs.language.Variable.NID_VBCMK;
import static lineside.etcs.language.Variable.Q_FRONT;
import static lineside.etcs.language.Variable.Q_GDIR;
import static lineside.etcs.language.Variable.Q_LXSTATUS;
import static lineside.etcs.language.Variable.Q_PBDSR;
import static lineside.etcs.language.Variable.Q_STOPLX;
import static lineside.etcs.language.Variable.Q_TRACKINIT;
import static lineside.etcs.language.Variable.Q_VBCO;
import static lineside.etcs.language.Variable.T_VBC;
import static lineside.etcs.language.Variable.V_AXLELOAD;
import static lineside.etcs.language.Variable.V_LX;
import static lineside.etcs.language.Variable.V_RELEASEDP;
import static lineside.etcs.obu.Trackside.authority;
import static lineside.etcs.obu.Trackside.balise;
import static lineside.etcs.obu.Trackside.infillFor;
import static lineside.etcs.obu.Trackside.levelOrder;
import static lineside.etcs.obu.Trackside.link;
import static lineside.etcs.obu.Trackside.ma;
import static lineside.etcs.obu.Trackside.national;
import static lineside.etcs.obu.Trackside.onSight;
import static lineside.etcs.obu.Trackside.packet;
import static lineside.etcs.obu.Trackside.slope;
import static lineside.etcs.obu.Trackside.step;
import static lineside.etcs.obu.Trackside.tsr;
import static lineside.etcs.obu.Trackside.virtual;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lineside.etcs.language.Bits;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Values;
import lineside.etcs.language.VirtualMessage;
import lineside.etcs.obu.diagnosis.Reaction;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.train.TrainData;

/**
 * A train at 100 km/h on 15 km of line, with its stores filled to the sizes of the openETCS
 * architecture (iteration 3, 4.2.9): 6 sections, 30 links, 50 gradients, 50 speeds, 30 temporary
 * and 30 axle load restrictions, 5 braking distances, 10 level crossings, 6 mode areas, 20 track
 * conditions, 5 metal masses, 10 covers, and one adhesion area, level order and set of national
 * values.
 */
final class FullStores {
  private static final double CYCLE_S = 0.1;
  private static final double SPEED_MPS = 100 / 3.6;
  private static final int NEXT_SIGNAL = 2;

  private final OnBoard onBoard = new OnBoard(Settings.DEFAULT);
  private final List<List<Bits>> infills = List.of(infill(0), infill(1));
  private final List<Event> events = new ArrayList<>();
  private int cycles;

  FullStores() {
    List<Input> inputs =
        new ArrayList<>(new ScriptedDriver(TrainData.PASSENGER).startOnTheMove(odometry()));
    List<Packet> packets = mainMessage();
    int half = packets.size() / 2;
    List<Bits> telegrams =
        List.of(
            balise(1, 0, 2).addAll(packets.subList(0, half)).build().bits(),
            balise(1, 1, 2).addAll(packets.subList(half, packets.size())).build().bits());
    inputs.add(new Input.Virtual(new VirtualMessage(0, 1, 1, false, telegrams)));
    events.addAll(onBoard.cycle(0, inputs).events());
    events.addAll(cycleWithInfill().events());
  }

  /** What happened while the stores were filled. */
  List<Event> events() {
    return events;
  }

  Status cycle() {
    cycles++;
    return onBoard.cycle(cycles * CYCLE_S, List.of(odometry()));
  }

  /** Each infill differs from the last in its authority, speeds and gradients. */
  Status cycleWithInfill() {
    cycles++;
    double timeS = cycles * CYCLE_S;
    Input infill =
        new Input.Virtual(new VirtualMessage(timeS, 1, NEXT_SIGNAL, true, infills.get(cycles % 2)));
    return onBoard.cycle(timeS, List.of(odometry(), infill));
  }

  /** The distance only creeps, so that no data falls behind however long the measurement runs. */
  private Input.Odometry odometry() {
    return Input.Odometry.within(cycles * 1e-6, SPEED_MPS, 3);
  }

  private static List<Packet> mainMessage() {
    List<Packet> packets = new ArrayList<>();
    packets.add(authority(6000));
    packets.add(profile(5, 30, i -> link(NEXT_SIGNAL + i, i == 0 ? 6000 : 300, Reaction.TRIP)));
    packets.add(virtual(NEXT_SIGNAL));
    packets.add(profile(27, 25, i -> step(i == 0 ? 0 : 240, 160 - 10 * (i % 5))));
    packets.add(profile(21, 25, i -> slope(i == 0 ? 0 : 240, i % 21 - 10)));
    for (int i = 0; i < 30; i++) {
      packets.add(tsr(i, 2000 + 400 * i, 90, 60 + 10 * (i % 4)));
    }
    packets.add(stretches(51, 30, FullStores::axleLoad));
    packets.add(stretches(52, 5, FullStores::brakingDistance));
    packets.add(stretches(68, 20, i -> condition(700).set(M_TRACKCOND, i % 11)));
    packets.add(profile(67, 5, i -> condition(2500)));
    for (int i = 0; i < 10; i++) {
      Values crossing = new Values().set(NID_LX, i).metres(D_LX, 14_000 + 90 * i).metres(L_LX, 20);
      packets.add(packet(88, crossing.set(Q_LXSTATUS, 1).kmh(V_LX, 20).set(Q_STOPLX, 0)));
      Values cover = new Values().set(Q_VBCO, 1).set(NID_VBCMK, i).set(NID_C, 1);
      packets.add(packet(6, cover.set(T_VBC, 255)));
    }
    packets.add(
        packet(71, new Values().set(D_ADHESION, 4000).set(L_ADHESION, 900).set(M_ADHESION, 0)));
    packets.add(packet(41, levelOrder(Level.L0, 15_000, 200)));
    packets.add(national(Map.of(D_VALIDNV, 12_000)));
    return packets;
  }

  private static List<Bits> infill(int variant) {
    Values authority = ma(1800 + variant).metres(D_DP, 100).set(V_RELEASEDP, 126);
    for (int i = 0; i < 4; i++) {
      authority.iteration(new Values().metres(L_SECTION, 1800));
    }
    Packet[] packets = {
      infillFor(NEXT_SIGNAL),
      packet(12, authority),
      profile(80, 6, i -> onSight(i == 0 ? 8100 : 100, 50, 20)),
      profile(27, 25, i -> step(i == 0 ? 0 : 360, 160 - 10 * ((i + variant) % 5))),
      profile(21, 25, i -> slope(i == 0 ? 0 : 360, (i + variant) % 21 - 10))
    };
    return List.of(balise(NEXT_SIGNAL, 0, 1, packets).build().bits());
  }

  private static Values axleLoad(int i) {
    Values element = new Values().metres(D_AXLELOAD, i == 0 ? 1900 : 410).metres(L_AXLELOAD, 60);
    return element
        .set(Q_FRONT, 0)
        .iteration(new Values().set(M_AXLELOADCAT, 0).kmh(V_AXLELOAD, 100));
  }

  private static Values brakingDistance(int i) {
    Values element = new Values().metres(D_PBD, 700 + 50 * i).set(Q_GDIR, 0).set(G_PBDSR, 5);
    return element.set(Q_PBDSR, i % 2).metres(D_PBDSR, 2600).metres(L_PBDSR, 300);
  }

  private static Values condition(double afterM) {
    return new Values().metres(D_TRACKCOND, afterM).metres(L_TRACKCOND, 100);
  }

  private static Packet profile(int number, int count, IntFunction<Values> element) {
    return packet(number, new Values().sequence(elements(count, element)));
  }

  private static Packet stretches(int number, int count, IntFunction<Values> element) {
    return packet(number, new Values().set(Q_TRACKINIT, 0).sequence(elements(count, element)));
  }

  private static List<Values> elements(int count, IntFunction<Values> element) {
    return IntStream.range(0, count).mapToObj(element).toList();
  }
}
