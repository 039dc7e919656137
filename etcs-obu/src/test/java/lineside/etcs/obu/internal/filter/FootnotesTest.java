package lineside.etcs.obu.internal.filter;

import static lineside.etcs.language.Variable.M_LEVELTR;
import static lineside.etcs.language.Variable.NID_BG;
import static lineside.etcs.language.Variable.Q_ASPECT;
import static lineside.etcs.language.Variable.Q_LSSMA;
import static lineside.etcs.language.Variable.T_LSSMA;
import static lineside.etcs.obu.Trackside.gradient;
import static lineside.etcs.obu.Trackside.levelNow;
import static lineside.etcs.obu.Trackside.levelOrder;
import static lineside.etcs.obu.Trackside.modeArea;
import static lineside.etcs.obu.Trackside.national;
import static lineside.etcs.obu.Trackside.packet;
import static lineside.etcs.obu.Trackside.proceed;
import static lineside.etcs.obu.Trackside.tsr;
import static lineside.etcs.obu.internal.radio.Messages.handover;
import static lineside.etcs.obu.internal.radio.Messages.route;
import static lineside.etcs.obu.internal.radio.Messages.session;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Values;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Event;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.Journeys;
import lineside.etcs.obu.diagnosis.InformationKind;
import lineside.etcs.obu.internal.radio.Air;
import lineside.etcs.obu.internal.radio.Messages;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.radio.Contact;
import lineside.etcs.obu.train.Cab;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The exceptions under the tables of 4.8.3 and 4.8.4, each with a case on either side. */
class FootnotesTest {
  private static final Packet ONLY_LEVEL_0 = packet(46, new Values().set(M_LEVELTR, 0));

  private static Packet announcing(Level level) {
    return packet(41, levelOrder(level, 100, 0));
  }

  private static boolean rejects(Air air, InformationKind kind) {
    return air.ride.events(Event.InformationRejected.class).stream()
        .anyMatch(event -> event.kind() == kind);
  }

  private static boolean rejects(Mode mode, InformationKind kind, Packet... packets) {
    return rejects(Journeys.pass(Journeys.in(mode), packets), kind);
  }

  @ParameterizedTest
  @CsvSource({"L1,false,true", "L2,true,false", "L3,true,false", "L0,true,true"})
  @Subset026("4.8.3.1.1")
  void informationWaitsOnlyForTheLevelOfItsMedium(Level next, boolean fromBalise, boolean fromRbc) {
    Air air = Journeys.byRadioIn(Mode.SN);
    air.ride.group(160, 3, announcing(next), gradient(0)).runTo(170, 20);

    assertThat(rejects(air, InformationKind.GRADIENT_PROFILE)).isEqualTo(fromBalise);
    assertThat(rejects(air.say(24, tsr(1, 0, 9, 40)), InformationKind.TSR)).isEqualTo(fromRbc);
  }

  @Test
  @Subset026({"4.8.3.1.1", "3.8.2.7.1"})
  void aFreeTrackUpToTheBorderNeedsABorderToLevel2Or3() {
    Packet free = packet(90, new Values().set(NID_BG, 7));

    assertThat(
            Stream.of(Level.L0, Level.L2)
                .map(
                    next ->
                        rejects(
                            Mode.FS,
                            InformationKind.TRACK_AHEAD_FREE_TO_BORDER,
                            announcing(next),
                            free)))
        .containsExactly(true, false);
  }

  @Test
  @Subset026("4.8.3.1.1")
  void aConditionalOrderGivesWayToAnyOtherOrder() {
    Air announced = Journeys.pass(Journeys.in(Mode.FS), announcing(Level.L2));
    announced.ride.group(160, 3, ONLY_LEVEL_0).runTo(170, 20);

    assertThat(announced.ride.status().announcedLevel()).contains(Level.L2);
    assertThat(
            Journeys.pass(Journeys.in(Mode.FS), ONLY_LEVEL_0, levelNow(Level.L1))
                .ride
                .status()
                .level())
        .isEqualTo(Level.L1);
    assertThat(
            rejects(
                Mode.SH, InformationKind.CONDITIONAL_LEVEL_ORDER, ONLY_LEVEL_0, levelNow(Level.L1)))
        .isTrue();
    assertThat(Journeys.pass(Journeys.in(Mode.FS), ONLY_LEVEL_0).ride.status().level())
        .isEqualTo(Level.L0);
  }

  @Test
  @Subset026("4.8.3.1.1")
  void inLevel0AShuntingSignalCountsOnlyAtTheBorder() {
    Packet danger = packet(132, new Values().set(Q_ASPECT, 0));
    Supplier<Air> shunting = () -> Journeys.in(Mode.UN).act(new DriverAction.SelectShunting());

    assertThat(Journeys.pass(shunting.get(), danger).ride.mode()).isEqualTo(Mode.SH);
    Air afterAnOrder = Journeys.pass(shunting.get(), levelNow(Level.L1));
    assertThat(afterAnOrder.ride.group(160, 3, danger).runTo(170, 20).mode()).isEqualTo(Mode.SH);
    assertThat(Journeys.pass(shunting.get(), danger, levelNow(Level.L0)).ride.mode())
        .isEqualTo(Mode.SH);
    assertThat(Journeys.pass(shunting.get(), danger, levelNow(Level.L1)).ride.mode())
        .isEqualTo(Mode.TR);
  }

  @Test
  @Subset026("4.8.3.1.1")
  void aBalisesOrderToCallTheAcceptingRbcDoesNotEndTheSessionWithTheOther() {
    Packet call = session(Messages.NEXT_RBC, true);
    Packet handover = handover(Messages.NEXT_RBC, 900);
    Air together = Journeys.pass(Air.inLevel2(route(2000)), call, handover);
    Air later = Journeys.pass(Air.inLevel2(route(2000, handover)), call);

    assertThat(List.of(together, later))
        .allSatisfy(
            air -> {
              assertThat(rejects(air, InformationKind.SESSION_MANAGEMENT)).isTrue();
              assertThat(air.radio().supervisor()).contains(Messages.RBC);
            });
    assertThat(
            Journeys.pass(Air.inLevel2(route(2000, handover)), session(Messages.NEXT_RBC, false))
                .numbersTo(Messages.NEXT_RBC))
        .endsWith(156);
  }

  @Test
  @Subset026("4.8.4.2")
  void postTripTakesNothingInLevel1AndNoOrderForNowInLevel2() {
    Air air = Journeys.in(Mode.PT);
    air.ride.group(115, 2, tsr(1, 0, 9, 40)).runTo(105, 10);

    assertThat(rejects(air, InformationKind.TSR)).isTrue();
    assertThat(Journeys.byRadioIn(Mode.PT).say(24, levelNow(Level.L0)).ride.status().level())
        .isEqualTo(Level.L2);
    assertThat(
            Journeys.byRadioIn(Mode.PT)
                .say(24, announcing(Level.L0))
                .ride
                .status()
                .announcedLevel())
        .contains(Level.L0);
  }

  @Test
  @Subset026("4.8.4.2")
  void standByTakesNationalValuesOnlyWithAnOpenDesk() {
    Air closed = Journeys.in(Mode.SB).act(new Input.DeskClosed());

    assertThat(rejects(Journeys.pass(closed, national(Map.of())), InformationKind.NATIONAL_VALUES))
        .isTrue();
    assertThat(rejects(Mode.SB, InformationKind.NATIONAL_VALUES, national(Map.of()))).isFalse();
  }

  @ParameterizedTest
  @EnumSource(names = {"SH", "PS"})
  @Subset026({"4.8.4.2", "4.4.8.1.5", "4.4.20.1.11", "4.4.8.1.5.2", "4.4.20.1.13"})
  void shuntingTakesOrdersForNowButNoAnnouncements(Mode mode) {
    Air air = Air.inLevel2().act(new DriverAction.SelectShunting()).answer(130, 28);
    if (mode == Mode.PS) {
      air.act(
          new Input.PassiveShunting(true),
          new DriverAction.ContinueShunting(),
          new Input.DeskClosed());
    }
    Air conditional =
        Journeys.pass(Journeys.in(mode), ONLY_LEVEL_0)
            .act(new Input.DeskOpened(Cab.A), new DriverAction.ExitShunting());

    assertThat(rejects(mode, InformationKind.LEVEL_TRANSITION_ORDER, announcing(Level.L0)))
        .isTrue();
    assertThat(
            Journeys.pass(air, handover(Messages.NEXT_RBC, 50))
                .ride
                .screen()
                .data()
                .rbc()
                .map(Contact::peer))
        .contains(Messages.RBC);
    assertThat(conditional.ride.status().level()).isEqualTo(Level.L0);
  }

  @ParameterizedTest
  @CsvSource({"0,false", "300,true"})
  @Subset026("4.8.4.2")
  void theLowestSpeedIsSwitchedOnOnlyInsideTheAreaThatComesWithIt(double afterM, boolean rejected) {
    Packet on = packet(180, new Values().set(Q_LSSMA, 1).set(T_LSSMA, 0));

    assertThat(
            rejects(
                Mode.FS,
                InformationKind.LSSMA_ON,
                proceed(900, on, modeArea(Mode.LS, afterM, 100, 0))))
        .isEqualTo(rejected);
    assertThat(rejects(Mode.FS, InformationKind.LSSMA_ON, on)).isTrue();
  }
}
