package lineside.app.etcs;

import static lineside.etcs.language.Variable.D_GRADIENT;
import static lineside.etcs.language.Variable.D_INFILL;
import static lineside.etcs.language.Variable.D_LINK;
import static lineside.etcs.language.Variable.D_STATIC;
import static lineside.etcs.language.Variable.G_A;
import static lineside.etcs.language.Variable.L_ENDSECTION;
import static lineside.etcs.language.Variable.NID_BG;
import static lineside.etcs.language.Variable.NID_C;
import static lineside.etcs.language.Variable.NID_RADIO;
import static lineside.etcs.language.Variable.NID_RBC;
import static lineside.etcs.language.Variable.NID_RIU;
import static lineside.etcs.language.Variable.Q_FRONT;
import static lineside.etcs.language.Variable.Q_GDIR;
import static lineside.etcs.language.Variable.Q_INFILL;
import static lineside.etcs.language.Variable.Q_LINKORIENTATION;
import static lineside.etcs.language.Variable.Q_LINKREACTION;
import static lineside.etcs.language.Variable.Q_LOCACC;
import static lineside.etcs.language.Variable.Q_RBC;
import static lineside.etcs.language.Variable.Q_RIU;
import static lineside.etcs.language.Variable.Q_SLEEPSESSION;
import static lineside.etcs.language.Variable.T_EMA;
import static lineside.etcs.language.Variable.V_EMA;
import static lineside.etcs.language.Variable.V_MAIN;
import static lineside.etcs.language.Variable.V_STATIC;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lineside.etcs.language.GroupId;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Values;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Event;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.radio.Contact;
import lineside.etcs.obu.radio.Peer;
import lineside.simulator.rbc.Border;
import lineside.simulator.rbc.InfillUnit;
import lineside.simulator.rbc.Rbc;
import lineside.simulator.rbc.RbcLine;
import org.junit.jupiter.api.Test;

/** The on-board against the simulator's RBC and infill unit, with nothing but bits between them. */
class RbcLoopTest {
  private static final Peer FIRST = Peer.rbc(1, 1);
  private static final Peer SECOND = Peer.rbc(1, 2);
  private static final int ENGINE = 7;

  /** A group every 500 m from 100 m on; every third lies the other way round. */
  private static final RbcLine LINE =
      new RbcLine(
          Stream.iterate(0, i -> i < 24, i -> i + 1)
              .map(i -> new RbcLine.Group(new GroupId(1, i), 100 + 500 * i, i % 3 != 2))
              .toList(),
          120,
          0);

  private final Rbc rbc = new Rbc(1, 1, LINE);

  private RadioTrain train(int nidEngine, double atM, Level level) {
    RadioTrain train = new RadioTrain(nidEngine, atM, level);
    LINE.groups().forEach(train::group);
    train.stations.put(FIRST, rbc);
    return level.usesRbc()
        ? train
            .act(new DriverAction.EnterRbc(new Contact(FIRST, 1)))
            .runFor(3)
            .act(new DriverAction.Start())
        : train.act(new DriverAction.Start());
  }

  private static void assertUneventful(RadioTrain train) {
    assertThat(train.events)
        .noneMatch(
            e ->
                e instanceof Event.BrakeChanged
                    || e instanceof Event.MessageRejected
                    || e instanceof Event.LinkingFailed);
  }

  @Test
  void aMissionStartsInLevel2RunsToTheEndOfTheRouteAndEnds() {
    rbc.clearTo(3000);
    RadioTrain train = train(ENGINE, 0, Level.L2).runFor(400);
    assertThat(train.atM).isBetween(2900.0, 3000.0);

    train.cruiseKmh = 0;
    train.runFor(5).act(new Input.DeskClosed()).runFor(3);
    assertThat(train.modes()).containsExactly("SB 2", "SR 2", "FS 2", "SB 2");
    assertThat(train.connected).isEmpty();
    assertUneventful(train);
  }

  @Test
  void aTrainComesFromLevel0IsHandedOverAndLeavesForItsNationalSystem() {
    rbc.enteredAt(new Border.ToLevel(1500, 3, 0))
        .leftAt(new Border.ToRbc(4000, 1, 2))
        .clearTo(6500);
    RadioTrain train = train(ENGINE, 0, Level.L0);
    train.stations.put(
        SECOND, new Rbc(1, 2, LINE).leftAt(new Border.ToLevel(8000, 1, 1)).clearTo(11_000));
    train.group(
        LINE.groups().get(0),
        Packet.toTrain(
            42,
            new Values()
                .set(Q_RBC, 1)
                .set(NID_C, 1)
                .set(NID_RBC, 1)
                .set(NID_RADIO, -1)
                .set(Q_SLEEPSESSION, 0)));

    assertThat(train.runTo(3500).connected).containsOnly(FIRST, SECOND);
    assertThat(train.runTo(4600).connected).containsOnly(SECOND);
    assertThat(train.runTo(8600).connected).isEmpty();
    assertThat(train.modes()).containsExactly("UN 0", "FS 2", "SN NTC");
    assertThat(train.events(Event.BrakeChanged.class)).isEmpty();
  }

  @Test
  void aTrippedTrainGoesOnOnceTheStopIsRevoked() {
    rbc.clearTo(9000);
    RadioTrain train = train(ENGINE, 0, Level.L2).runTo(1500);
    rbc.stop(ENGINE, 1);
    assertThat(train.runFor(90).status.mode()).isEqualTo(Mode.PT);

    rbc.revoke(ENGINE, 1);
    assertThat(train.runTo(4000).modes()).endsWith("TR 2 EMERGENCY_STOP", "PT 2", "FS 2");
  }

  @Test
  void aConditionalStopHoldsTheTrainUntilItIsRevoked() {
    rbc.clearTo(9000);
    RadioTrain train = train(ENGINE, 0, Level.L2).runTo(1200);
    rbc.stopAt(ENGINE, 1, 3500);
    assertThat(train.runFor(200).atM).isBetween(3400.0, 3500.0);

    rbc.revoke(ENGINE, 1);
    assertUneventful(train.runTo(5000));
  }

  @Test
  void aStopThatTheTrainHasPassedHoldsNothingBack() {
    rbc.clearTo(5000);
    RadioTrain train = train(ENGINE, 0, Level.L2).runTo(1400);
    rbc.stopAt(ENGINE, 1, 1200);
    rbc.clearTo(9000);

    assertThat(train.runFor(3).endM()).isCloseTo(9000, within(1.0));
  }

  @Test
  void aRouteIsCancelledOnlyIfTheTrainAgrees() {
    rbc.clearTo(9000);
    RadioTrain train = train(ENGINE, 0, Level.L2).runTo(2000);
    rbc.askToShorten(ENGINE, 2500);
    assertThat(train.runFor(3).endM()).isCloseTo(9000, within(1.0));

    rbc.askToShorten(ENGINE, 6000);
    assertThat(train.runFor(30).endM()).isCloseTo(6000, within(1.0));
  }

  @Test
  void theDriversWordOnTheTrackAheadLiftsOnSight() {
    rbc.clearTo(9000).onSight(1500, 3000);
    RadioTrain train = train(ENGINE, 0, Level.L2).runTo(1700);
    rbc.askTrackAheadFree(ENGINE, 1700, 300);

    assertThat(train.runFor(2).act(new DriverAction.ConfirmTrackAheadFree()).runFor(2).modes())
        .endsWith("FS 2", "OS 2", "FS 2");
  }

  @Test
  void anAuthorityThatWasLostOnTheWayIsSentAgain() {
    rbc.clearTo(5000);
    RadioTrain train = train(ENGINE, 0, Level.L2).runTo(700);
    train.covered = false;
    rbc.clearTo(9000);
    assertThat(train.runFor(3).endM()).isCloseTo(5000, within(1.0));

    train.covered = true;
    assertThat(train.runFor(4).endM()).isCloseTo(9000, within(1.0));
  }

  @Test
  void inLevel3ATrainFollowsOnlyAsFarAsTheOneAheadIsKnownToBeWhole() {
    rbc.clearTo(11_000);
    RadioTrain ahead = train(1, 1000, Level.L3);
    RadioTrain behind = train(2, 0, Level.L3);
    ahead.cruiseKmh = 60;
    ahead.whole = true;
    double confirmedRearM = 0;
    while (ahead.timeS < 500) {
      if (ahead.whole && ahead.timeS > 200) {
        ahead.whole = false;
        confirmedRearM = ahead.atM - 200;
      }
      ahead.step();
      behind.step();
      assertThat(behind.status.distanceToEndM().isEmpty() || behind.endM() <= ahead.atM - 200)
          .isTrue();
    }

    assertThat(behind.atM).isBetween(confirmedRearM - 150, confirmedRearM);
    assertThat(behind.modes()).containsExactly("SB 3", "SR 3", "FS 3");
  }

  @Test
  void radioInfillLetsATrainGoOnFromBeforeASignalThatHasCleared() {
    List<Packet> signal = new ArrayList<>(List.of(authority(0)));
    Packet[] track = {
      Packet.toTrain(21, new Values().set(D_GRADIENT, 0).set(Q_GDIR, 1).set(G_A, 0)),
      Packet.toTrain(27, new Values().set(D_STATIC, 0).kmh(V_STATIC, 100).set(Q_FRONT, 1))
    };
    RadioTrain train = new RadioTrain(ENGINE, 0, Level.L1).act(new DriverAction.Start());
    train.stations.put(Peer.infillUnit(1, 5), new InfillUnit(group -> signal));
    train.group(
        LINE.groups().get(0),
        authority(1500),
        track[0],
        track[1],
        Packet.toTrain(
            5,
            new Values()
                .set(D_LINK, 1500)
                .set(NID_BG, 3)
                .set(Q_LINKORIENTATION, 1)
                .set(Q_LINKREACTION, 0)
                .set(Q_LOCACC, 2)),
        Packet.toTrain(
            133,
            new Values()
                .set(Q_RIU, 1)
                .set(NID_C, 1)
                .set(NID_RIU, 5)
                .set(NID_RADIO, -1)
                .set(D_INFILL, 300)
                .set(NID_C, 1)
                .set(NID_BG, 3)));
    assertThat(train.runFor(200).endM()).isCloseTo(1600, within(1.0));

    signal.set(0, authority(2000));
    signal.addAll(List.of(track));
    train.group(LINE.groups().get(3), signal.toArray(Packet[]::new));
    assertThat(train.runTo(2000).events(Event.BrakeChanged.class)).isEmpty();
    assertThat(train.sent)
        .filteredOn(m -> m.number() == 153)
        .map(m -> m.get(Q_INFILL))
        .containsExactly(0, 1);
  }

  private static Packet authority(double lengthM) {
    return Packet.toTrain(
        12,
        new Values()
            .kmh(V_MAIN, lengthM > 0 ? 100 : 0)
            .kmh(V_EMA, 0)
            .set(T_EMA, 1023)
            .metres(L_ENDSECTION, lengthM));
  }
}
