package lineside.etcs.obu.internal.radio;

import static lineside.etcs.language.Variable.D_LOC;
import static lineside.etcs.language.Variable.D_LRBG;
import static lineside.etcs.language.Variable.D_SR;
import static lineside.etcs.language.Variable.L_DOUBTOVER;
import static lineside.etcs.language.Variable.L_DOUBTUNDER;
import static lineside.etcs.language.Variable.L_TRAININT;
import static lineside.etcs.language.Variable.M_LEVEL;
import static lineside.etcs.language.Variable.M_MODE;
import static lineside.etcs.language.Variable.NID_LRBG;
import static lineside.etcs.language.Variable.NID_PRVLRBG;
import static lineside.etcs.language.Variable.Q_DIRLRBG;
import static lineside.etcs.language.Variable.Q_DIRTRAIN;
import static lineside.etcs.language.Variable.Q_DLRBG;
import static lineside.etcs.language.Variable.Q_LENGTH;
import static lineside.etcs.language.Variable.Q_LGTLOC;
import static lineside.etcs.language.Variable.Q_ORIENTATION;
import static lineside.etcs.language.Variable.T_TRAIN;
import static lineside.etcs.language.Variable.V_TRAIN;
import static lineside.etcs.obu.Trackside.balise;
import static lineside.etcs.obu.Trackside.id;
import static lineside.etcs.obu.Trackside.link;
import static lineside.etcs.obu.Trackside.linking;
import static lineside.etcs.obu.Trackside.packet;
import static lineside.etcs.obu.internal.radio.Messages.reporting;
import static lineside.etcs.obu.internal.radio.Messages.route;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import lineside.etcs.language.Packet;
import lineside.etcs.language.RadioMessage;
import lineside.etcs.language.Values;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.Journeys;
import lineside.etcs.obu.Orientation;
import lineside.etcs.obu.TrainPosition;
import lineside.etcs.obu.diagnosis.Reaction;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.train.Cab;
import lineside.etcs.obu.train.TrainData;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;

class PositionReportTest {
  private static List<Integer> sides(Packet report) {
    return List.of(report.get(Q_DIRLRBG), report.get(Q_DLRBG), report.get(Q_DIRTRAIN));
  }

  private static Air told(Values parameters) {
    return Air.inLevel2(route(9000, packet(58, parameters)));
  }

  @Test
  @Subset026({"3.6.5.1.1", "3.6.5.1.2", "3.6.5.1.4", "3.6.5.1.5"})
  void aReportPlacesTheFrontEndByTheLrbg() {
    Air air = Air.inLevel2(route(3000));
    air.ride.balises(300, balise(2, 1, 2), balise(2, 0, 2)).runTo(350, 62);
    assertThat(air.numbers())
        .as("at each group while there are no parameters")
        .containsExactly(136);

    Packet report = air.say(24, packet(58, reporting(255, 32767, 0))).position();
    assertThat(report.get(NID_LRBG)).isEqualTo(id(2).raw());
    assertThat(
            List.of(
                report.metres(D_LRBG),
                report.metres(L_DOUBTOVER),
                report.metres(L_DOUBTUNDER),
                report.kmh(V_TRAIN)))
        .containsExactly(47.0, 12.0, 12.0, 60.0);
    assertThat(sides(report)).containsExactly(0, 0, 0);
    assertThat(report.meaning(M_MODE) + report.get(M_LEVEL)).isEqualTo("FS3");
  }

  @Test
  @Subset026({"3.6.5.1.4", "3.6.5.1.4.1"})
  void standstillAndAChangeOfModeAreReported() {
    Air air = told(reporting(255, 32767, 2));
    air.ride.group(200, 2).runTo(300, 40).standFor(5);
    assertThat(air.numbers()).containsExactly(136);

    assertThat(air.act(new DriverAction.SelectOverride()).position().meaning(M_MODE))
        .isEqualTo("SR");
  }

  @Test
  @Subset026({"3.6.5.1.5", "3.6.5.1.7"})
  void reportsComeByTimeDistanceOrGroupUntilOtherParametersAreGiven() {
    Air air = told(reporting(10, 32767, 2));
    air.ride.standFor(45);
    assertThat(air.all(136)).hasSize(4);

    air.say(24, packet(58, reporting(255, 200, 2))).forget().ride.group(300, 2).runTo(800, 80);
    assertThat(air.all(136)).hasSize(3);

    air.say(24, packet(58, reporting(255, 32767, 1))).forget().ride.group(900, 3).runTo(1500, 80);
    assertThat(air.all(136)).hasSize(1);
  }

  @Test
  @Subset026("3.6.5.1.5")
  void placesAreReportedByTheMaxSafeFrontOrTheMinSafeRear() {
    Air air =
        told(
            reporting(255, 32767, 2)
                .iteration(new Values().set(D_LOC, 200).set(Q_LGTLOC, 1))
                .iteration(new Values().set(D_LOC, 100).set(Q_LGTLOC, 0)));
    air.ride.runTo(130.3, 36).runTo(800, 36);

    assertThat(air.all(136))
        .map(m -> m.packets().get(0).metres(D_LRBG))
        .containsExactly(188.0, 512.0);
  }

  @Test
  @Subset026({"3.4.2.3.3.1", "3.4.2.3.3.2", "3.4.2.3.3.6"})
  void aSingleBaliseIsReportedWithTheGroupBeforeUntilTheRbcGivesItADirection() {
    Air air = Air.inLevel2();
    air.ride.balises(200, balise(2, 0, 1)).runTo(250, 30).halt();
    assertThat(air.position().get(NID_PRVLRBG)).isEqualTo(id(1).raw());
    assertThat(sides(air.position())).containsExactly(1, 1, 1);

    air.say(45, new Values().set(Q_ORIENTATION, 0)).ride.runTo(260, 30).halt();
    assertThat(air.position().number()).isZero();
    assertThat(sides(air.position())).containsExactly(0, 0, 0);
  }

  @Test
  @Subset026({"3.4.2.3.3.3", "3.4.2.3.3.1"})
  void aFirstSingleBaliseHasNoDirectionAtAll() {
    Air air = Air.standingBy().act(new DriverAction.SelectOverride());
    air.ride.balises(50, balise(2, 0, 1)).runTo(80, 20).halt();

    assertThat(air.position().get(NID_PRVLRBG)).isEqualTo(0xFFFFFF);
    assertThat(sides(air.position())).containsExactly(2, 2, 2);
  }

  @Test
  @Subset026("3.4.2.3.3.5")
  void aSingleBaliseReadAgainKeepsTheGroupBefore() {
    Air air = Air.inLevel2();
    air.ride.balises(200, balise(2, 0, 1)).balises(300, balise(2, 0, 1)).runTo(350, 30).halt();

    assertThat(air.position().get(NID_PRVLRBG)).isEqualTo(id(1).raw());
  }

  @Test
  @Subset026({"3.4.2.3.3.7", "3.4.2.3.3.8", "4.8.3.1.1"})
  void aDirectionIsNotTakenForABaliseReportedAfterTwoDifferentGroups() {
    Air air = Air.inLevel2();
    air.ride
        .balises(200, balise(2, 0, 1))
        .group(250, 3)
        .balises(300, balise(2, 0, 1))
        .runTo(350, 30)
        .halt();

    assertThat(air.say(45, new Values().set(Q_ORIENTATION, 1)).ride.position().orientation())
        .isEmpty();

    Air singles = Air.inLevel2();
    singles
        .ride
        .balises(200, balise(2, 0, 1))
        .balises(250, balise(3, 0, 1))
        .balises(300, balise(2, 0, 1))
        .runTo(350, 30)
        .halt();
    assertThat(singles.say(45, new Values().set(Q_ORIENTATION, 1)).ride.position().orientation())
        .isEmpty();
  }

  @Test
  @Subset026({"3.6.2.2.1", "3.6.2.2.2"})
  void anAuthorityMayCountFromTheEighthLastGroupButNotFromAStranger() {
    Air air = Air.inLevel2(route(2000));
    for (int nidBg = 2; nidBg <= 8; nidBg++) {
      air.ride.group(100 * nidBg, nidBg);
    }
    air.ride.runTo(850, 60);

    assertThat(air.sayFrom(1, 3, new Values(), route(3000)).ride.endM()).isEqualTo(3100);
    assertThat(air.sayFrom(99, 3, new Values(), route(4000)).ride.endM()).isEqualTo(3100);
  }

  @Test
  @Subset026("3.6.2.2.2.3")
  void anUnknownLrbgIsTakenOnlyUntilTheRbcHasNamedOne() {
    Air air = Air.inLevel2().say(24);
    Values header = new Values().set(T_TRAIN, 900_000).set(NID_LRBG, 0xFFFFFF);
    assertThat(air.ride.mode()).as("authorised with an unknown LRBG").isEqualTo(Mode.SR);

    assertThat(air.deliver(Messages.RBC, RadioMessage.of(24, header).bits(), false).errors())
        .containsExactly(3);
  }

  @Test
  void linkingThatNamesAGroupAlreadyPassedLeavesItPassed() {
    Air air = Air.inLevel2(route(2000));
    air.ride.group(300, 2).group(600, 3).runTo(400, 60);
    air.sayFrom(
        1,
        3,
        new Values(),
        route(3000, linking(link(2, 200, Reaction.TRIP), link(3, 300, Reaction.TRIP))));

    assertThat(air.ride.runTo(700, 60).linkingErrors()).isEmpty();
    assertThat(air.ride.lrbg()).isEqualTo(3);
    assertThat(air.ride.endM()).isEqualTo(3100);
  }

  @Test
  @Subset026({"3.6.5.2.1", "3.6.5.2.3", "3.6.5.2.4", "3.6.5.2.5", "3.6.5.1.4"})
  void theSafeLengthGrowsFromWhereIntegrityWasLastConfirmed() {
    Air air = told(reporting(255, 32767, 2)).act(new DriverAction.ConfirmIntegrity());
    assertThat(List.of(air.position().get(Q_LENGTH), air.position().get(L_TRAININT)))
        .containsExactly(2, 212);

    air.ride.runTo(200, 40).act(new Input.Integrity(true)).runTo(250, 40).halt();
    assertThat(List.of(air.position().get(Q_LENGTH), air.position().get(L_TRAININT)))
        .containsExactly(1, 262);
    assertThat(air.act(new Input.Integrity(false)).position().get(Q_LENGTH)).isEqualTo(3);
  }

  @Test
  @Subset026("3.6.5.2.2")
  void theDriverConfirmsIntegrityOnlyAtStandstill() {
    Air air = Air.inLevel2(route(2000));
    air.ride.runTo(200, 40).act(new DriverAction.ConfirmIntegrity()).halt();

    assertThat(air.position().get(Q_LENGTH)).isZero();
  }

  @Test
  void aFarTrainReportsInStepsOfTenMetresThatHoldItsInterval() {
    TrainPosition far =
        new TrainPosition(id(1), 40_004, 101, 101, Optional.of(Orientation.NOMINAL));
    Packet report =
        new PositionReport(
                Optional.of(far),
                Optional.empty(),
                0,
                TrainIntegrity.State.CONFIRMED_BY_DRIVER,
                OptionalDouble.of(40_000),
                Mode.FS,
                Level.L3,
                0)
            .packet();

    assertThat(
            List.of(report.metres(D_LRBG), report.metres(L_DOUBTOVER), report.metres(L_DOUBTUNDER)))
        .containsExactly(40_000.0, 100.0, 110.0);
    assertThat(report.get(Q_LENGTH)).as("a length that does not fit is not claimed").isZero();
  }

  @Test
  @Subset026({"3.6.5.1.1", "3.6.5.1.2"})
  void eachPartOfAReportHasItsOwnSource() {
    Air air =
        Air.inLevel2()
            .act(
                new DriverAction.EnterTrainData(
                    TrainData.PASSENGER.toBuilder().baliseAntennaM(Cab.A, 9).build()));
    air.ride.group(200, 2).runTo(250, 30).runTo(249, 5).act(new Input.Integrity(false));
    TrainPosition behind = new TrainPosition(id(1), -40, 7, 3, Optional.of(Orientation.NOMINAL));
    Packet report =
        new PositionReport(
                Optional.of(behind),
                Optional.empty(),
                10,
                TrainIntegrity.State.UNKNOWN,
                OptionalDouble.empty(),
                Mode.FS,
                Level.L2,
                0)
            .packet();

    assertThat(air.position().metres(D_LRBG)).isEqualTo(49 + 9);
    assertThat(sides(air.position())).containsExactly(1, 1, 0);
    assertThat(air.position().get(Q_LENGTH)).isEqualTo(3);
    assertThat(Stream.of(D_LRBG, L_DOUBTOVER, L_DOUBTUNDER).map(report::metres))
        .containsExactly(40.0, 7.0, 3.0);
    assertThat(sides(report)).containsExactly(1, 0, 1);
  }

  @Test
  @Subset026({"3.4.2.3.3.2", "3.4.2.3.3.4", "3.4.2.3.3.6"})
  void anEngineThatIsPulledBackwardsFacesAgainstTheMoveBetweenTwoBalises() {
    Air air = Air.inLevel2().act(new Input.NonLeading(true), new DriverAction.SelectNonLeading());
    air.ride.balises(120, balise(2, 0, 1)).balises(110, balise(3, 0, 1)).runTo(115, 20);
    assertThat(sides(air.position())).containsExactly(2, 2, 2);

    air.ride.runTo(105, 20);
    assertThat(sides(air.position())).containsExactly(0, 1, 1);
    assertThat(air.say(45, new Values().set(Q_ORIENTATION, 1)).ride.position().orientation())
        .contains(Orientation.REVERSE);
  }

  @Test
  @Subset026("3.6.5.1.7")
  void newParametersCancelThePlacesOfTheOld() {
    Air air =
        told(reporting(255, 32767, 2).iteration(new Values().set(D_LOC, 200).set(Q_LGTLOC, 1)));

    air.say(24, packet(58, reporting(255, 32767, 2))).ride.runTo(400, 60);

    assertThat(air.numbers()).isEmpty();
  }

  @Test
  @Subset026({"3.6.2.2.2.1", "3.6.2.2.2.3"})
  void afterItsPositionIsDeletedTheTrainSaysSoAndTakesAnUnknownLrbgAgain() {
    Air air = Journeys.byRadioIn(Mode.SB).say(24).say(41).forget().act(new DriverAction.Start());

    assertThat(air.last(132).packets().get(0).get(NID_LRBG)).isEqualTo(0xFFFFFF);
    assertThat(air.say(2, new Values().set(D_SR, 300)).ride.status().acknowledgement()).isPresent();
  }
}
