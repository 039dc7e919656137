package lineside.etcs.obu.internal.mode;

import static lineside.etcs.language.Variable.D_LINK;
import static lineside.etcs.language.Variable.D_MAMODE;
import static lineside.etcs.language.Variable.D_SR;
import static lineside.etcs.language.Variable.L_ACKMAMODE;
import static lineside.etcs.language.Variable.L_MAMODE;
import static lineside.etcs.language.Variable.M_MAMODE;
import static lineside.etcs.language.Variable.M_NVCONTACT;
import static lineside.etcs.language.Variable.NID_BG;
import static lineside.etcs.language.Variable.NID_EM;
import static lineside.etcs.language.Variable.Q_ASPECT;
import static lineside.etcs.language.Variable.Q_LINKORIENTATION;
import static lineside.etcs.language.Variable.Q_LINKREACTION;
import static lineside.etcs.language.Variable.Q_LOCACC;
import static lineside.etcs.language.Variable.Q_MAMODE;
import static lineside.etcs.language.Variable.Q_SRSTOP;
import static lineside.etcs.language.Variable.T_NVCONTACT;
import static lineside.etcs.language.Variable.V_MAMODE;
import static lineside.etcs.obu.Trackside.balise;
import static lineside.etcs.obu.Trackside.levelNow;
import static lineside.etcs.obu.Trackside.levelOrder;
import static lineside.etcs.obu.Trackside.link;
import static lineside.etcs.obu.Trackside.linking;
import static lineside.etcs.obu.Trackside.modeArea;
import static lineside.etcs.obu.Trackside.national;
import static lineside.etcs.obu.Trackside.packet;
import static lineside.etcs.obu.Trackside.proceed;
import static lineside.etcs.obu.Trackside.stop;
import static lineside.etcs.obu.internal.radio.Messages.both;
import static lineside.etcs.obu.internal.radio.Messages.route;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import lineside.etcs.language.Bits;
import lineside.etcs.language.Values;
import lineside.etcs.obu.ColdMovement;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.Journeys;
import lineside.etcs.obu.Ride;
import lineside.etcs.obu.diagnosis.Reaction;
import lineside.etcs.obu.internal.radio.Air;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.etcs.obu.train.Cab;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each condition of each cell of 4.6.2, brought about from outside the on-board. */
class EveryTransitionTest {
  private static final Set<Integer> BY_RADIO = Set.of(6, 10, 16, 20, 31, 36, 41);

  static Stream<Transition> transitions() {
    return Stream.of(Mode.values()).flatMap(mode -> Transitions.from(mode).stream());
  }

  /** The stories follow the code's table, so a cell that it lost would otherwise go unnoticed. */
  @Test
  @Subset026({
    "5.3.1.3",
    "5.8.3.1",
    "5.11.2.2",
    "4.4.20.1.6",
    "4.4.9.1.1",
    "5.8.2.1",
    "5.4.3.2",
    "5.13.1.5"
  })
  void noCellOfTheTableIsMissing() {
    assertThat(transitions()).hasSize(199);
  }

  @ParameterizedTest
  @MethodSource("transitions")
  @Subset026({
    "5.3.1.3",
    "5.8.3.1",
    "5.11.2.2",
    "4.4.20.1.6",
    "4.4.9.1.1",
    "5.8.2.1",
    "5.4.3.2",
    "5.13.1.5"
  })
  void theConditionLeadsToItsMode(Transition transition) {
    Mode from = transition.from();
    int number = transition.condition().number();
    boolean waiting = from == Mode.SB || from == Mode.PT;
    boolean byRadio = BY_RADIO.contains(number) || (waiting && Set.of(15, 50, 70).contains(number));
    Air air = byRadio ? Journeys.byRadioIn(from) : Journeys.in(from);

    bringAbout(transition, air);

    assertThat(air.ride.mode()).isEqualTo(transition.to());
    if (transition.to() == Mode.TR) {
      assertThat(air.ride.trip()).isEqualTo(transition.condition().tripReason());
    }
  }

  private static void bringAbout(Transition transition, Air air) {
    Ride ride = air.ride;
    Mode to = transition.to();
    switch (transition.condition().number()) {
      case 1 -> air.act(new DriverAction.Isolate());
      case 2, 23 -> air.act(new Input.DeskOpened(Cab.B));
      case 3 -> air.act(new Input.Sleeping(false));
      case 4 -> air.act(new Input.PowerOn(ColdMovement.NONE));
      case 5 -> air.act(new DriverAction.SelectShunting());
      case 6 -> air.act(new DriverAction.SelectShunting()).answer(130, 28);
      case 7 -> ride.acknowledge();
      case 8 -> ride.act(new DriverAction.Start()).acknowledge();
      case 10, 31 -> air.say(3, route(2000));
      case 12, 16 -> ride.cycleEvery(5).runTo(2200, 100);
      case 13 -> air.act(new Input.SafetyFault());
      case 14 -> air.act(new Input.DeskClosed(), new Input.Sleeping(true));
      case 15, 50, 70 -> acknowledgeArea(air, to);
      case 17 -> Journeys.pass(air, linking(link(3, 50, Reaction.TRIP))).ride.runTo(260, 30);
      case 18 -> Journeys.pass(air, stop());
      case 19 -> air.act(new DriverAction.ExitShunting());
      case 20 -> stopByRadio(air);
      case 21 -> air.act(new DriverAction.EnterLevel(Level.L0));
      case 22 -> Journeys.pass(air, packet(135, new Values())).act(new Input.DeskOpened(Cab.B));
      case 25 -> Journeys.pass(air, proceed(1000, levelNow(Level.L1)));
      case 26 ->
          air.act(
              new Input.PassiveShunting(true),
              new DriverAction.ContinueShunting(),
              new Input.DeskClosed());
      case 27 -> air.act(new Input.PassiveShunting(true), new Input.DeskClosed());
      case 28 -> air.act(new Input.DeskClosed());
      case 29 -> air.act(new Input.PowerOff());
      case 30 -> air.act(new DriverAction.ContinueShunting(), new Input.DeskClosed());
      case 32 -> Journeys.pass(air, proceed(1000));
      case 34, 61, 71 ->
          Journeys.pass(air, proceed(1000, levelNow(Level.L1), modeArea(to, 0, 500, 0)));
      case 35 -> air.act(nationalTrip(), new DriverAction.SelectShunting());
      case 36 -> Journeys.pass(air.say(2, new Values().set(D_SR, 32767), packet(63, both())));
      case 37 -> override(air);
      case 38 -> air.act(nationalTrip(), new DriverAction.EnterLevel(Level.L0));
      case 39 -> Journeys.pass(air, levelNow(Level.L1));
      case 40, 51, 72, 73, 74 -> Journeys.pass(air, proceed(1000, modeArea(to, 0, 500, 0)));
      case 41 -> air.say(24, national(Map.of(T_NVCONTACT, 10, M_NVCONTACT, 0))).ride.standFor(12);
      case 42 -> ride.act(new DriverAction.EnterStaffResponsibleLimits(10, 20)).runTo(160, 20);
      case 43 ->
          Journeys.pass(air, proceed(50))
              .act(new DriverAction.SelectOverride())
              .ride
              .waitFor(70)
              .runTo(220, 20);
      case 44 -> Journeys.pass(air.act(new DriverAction.SelectOverride()), levelNow(Level.L1));
      case 45 -> Journeys.pass(air.act(new DriverAction.SelectOverride()), levelNow(Level.L2));
      case 46 -> air.act(new Input.NonLeading(true), new DriverAction.SelectNonLeading());
      case 47 -> air.act(new Input.NonLeading(false));
      case 49 -> Journeys.pass(air, packet(132, new Values().set(Q_ASPECT, 0)));
      case 52 -> passUnlistedGroup(air);
      case 54 -> Journeys.pass(air, packet(137, new Values().set(Q_SRSTOP, 0)));
      case 56 -> air.act(new DriverAction.EnterLevel(Level.NTC));
      case 58, 60 ->
          ride.act(
                  new DriverAction.EnterLevel(to == Mode.SN ? Level.NTC : Level.L0),
                  new DriverAction.Start())
              .acknowledge();
      case 59 -> Journeys.reverse(air);
      case 62, 63 ->
          Journeys.pass(air, levelNow(to == Mode.SN ? Level.NTC : Level.L0)).ride.acknowledge();
      case 65 -> ride.lay(140, passedS -> new Input.Balise(passedS, ofVersion3())).runTo(150, 20);
      case 66 -> Journeys.pass(air, linking(reverseLink())).ride.group(190, 3).runTo(220, 20);
      case 67 -> Journeys.pass(air, levelNow(Level.L1), stop());
      case 68 -> tripWithoutTrainData(air);
      case 69 -> ride.runTo(80, 10);
      default -> throw new AssertionError("no story for " + transition);
    }
  }

  private static void acknowledgeArea(Air air, Mode mode) {
    Mode before = air.ride.mode();
    if (air.ride.status().level() == Level.L2) {
      air.say(3, route(2000, modeArea(mode, 0, 500, 0)));
    } else {
      // The area of the present mode, if it needs one, leads up to the next.
      List<Values> areas = new ArrayList<>();
      if (before != Mode.FS) {
        areas.add(area(before, 0, 0));
      }
      areas.add(area(mode, 300, 400));
      Journeys.pass(air, proceed(1000, packet(80, new Values().sequence(areas))));
    }
    assertThat(air.ride.mode()).isEqualTo(before);
    air.ride.acknowledge();
  }

  private static Values area(Mode mode, double afterM, double acknowledgementM) {
    return new Values()
        .metres(D_MAMODE, afterM)
        .set(M_MAMODE, List.of(Mode.OS, Mode.SH, Mode.LS).indexOf(mode))
        .set(V_MAMODE, 127)
        .metres(L_MAMODE, 300)
        .metres(L_ACKMAMODE, acknowledgementM)
        .set(Q_MAMODE, 0);
  }

  private static void override(Air air) {
    if (air.ride.mode() == Mode.SB) {
      air.act(new DriverAction.EnterLevel(Level.L2));
    }
    air.act(new DriverAction.SelectOverride());
  }

  /** Outside level 2 the stop waits in the transition buffer for the border. */
  private static void stopByRadio(Air air) {
    boolean outside = !air.ride.status().level().usesRbc();
    if (outside) {
      air.say(24, packet(41, levelOrder(Level.L2, 50, 0)));
    }
    air.say(16, new Values().set(NID_EM, 2));
    if (outside) {
      air.ride.runTo(200, 20);
    }
  }

  private static void passUnlistedGroup(Air air) {
    air.act(new DriverAction.ExitShunting())
        .startIn(Level.L1)
        .act(new DriverAction.Start())
        .ride
        .acknowledge();
    Journeys.pass(air, proceed(1000, modeArea(Mode.SH, 0, 0, 0), packet(49, new Values())));
    assertThat(air.ride.mode()).isEqualTo(Mode.SH);
    air.ride.group(160, 3).runTo(170, 20);
  }

  private static void tripWithoutTrainData(Air air) {
    air.ride.acknowledge().act(new DriverAction.SelectShunting());
    Journeys.pass(air, packet(132, new Values().set(Q_ASPECT, 0)));
    air.ride.group(160, 3, levelNow(Level.L0)).runTo(170, 20).halt();
    assertThat(air.ride.mode()).isEqualTo(Mode.TR);
    air.ride.acknowledge();
  }

  private static Input nationalTrip() {
    return new Input.NationalCommand(1, BrakeCommand.EMERGENCY, true);
  }

  private static Values reverseLink() {
    return new Values()
        .metres(D_LINK, 50)
        .set(NID_BG, 3)
        .set(Q_LINKORIENTATION, 0)
        .set(Q_LINKREACTION, 2)
        .set(Q_LOCACC, 2);
  }

  static Bits ofVersion3() {
    return Bits.ofBinary("10110000" + balise(9, 0, 1).build().bits().toBinary().substring(8));
  }
}
