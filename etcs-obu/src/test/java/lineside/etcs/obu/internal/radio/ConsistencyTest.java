package lineside.etcs.obu.internal.radio;

import static lineside.etcs.language.Variable.M_ACK;
import static lineside.etcs.language.Variable.M_NVCONTACT;
import static lineside.etcs.language.Variable.NID_EM;
import static lineside.etcs.language.Variable.NID_OPERATIONAL;
import static lineside.etcs.language.Variable.Q_MARQSTREASON;
import static lineside.etcs.language.Variable.T_NVCONTACT;
import static lineside.etcs.language.Variable.T_TRAIN;
import static lineside.etcs.obu.Trackside.balise;
import static lineside.etcs.obu.Trackside.levelOrder;
import static lineside.etcs.obu.Trackside.link;
import static lineside.etcs.obu.Trackside.linking;
import static lineside.etcs.obu.Trackside.national;
import static lineside.etcs.obu.Trackside.packet;
import static lineside.etcs.obu.Trackside.proceed;
import static lineside.etcs.obu.internal.radio.Messages.conditionalStop;
import static lineside.etcs.obu.internal.radio.Messages.reporting;
import static lineside.etcs.obu.internal.radio.Messages.route;
import static lineside.etcs.obu.internal.radio.Messages.session;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import lineside.etcs.language.Bits;
import lineside.etcs.language.RadioMessage;
import lineside.etcs.language.SystemVersion;
import lineside.etcs.language.Values;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Status;
import lineside.etcs.obu.diagnosis.Reaction;
import lineside.etcs.obu.dmi.DriverOutput;
import lineside.etcs.obu.dmi.Screen;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.mode.TripReason;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.etcs.obu.monitoring.BrakeReason;
import lineside.etcs.obu.radio.Contact;
import lineside.etcs.obu.radio.Notice;
import lineside.etcs.obu.radio.Transport;
import lineside.etcs.obu.train.TrainData;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConsistencyTest {
  private static Air impatient(int reaction) {
    return Air.inLevel2(route(3000, national(Map.of(T_NVCONTACT, 20, M_NVCONTACT, reaction))));
  }

  @Test
  @Subset026({"3.16.3.1.1.1", "3.16.3.1.1.2"})
  void aMessageWithASpareValueIsRejectedAndReported() {
    Air air =
        Air.inLevel2(route(2000))
            .say(3, new Values().set(M_ACK, 1), route(3000, packet(58, reporting(5, 100, 7))));

    assertThat(air.ride.endM()).isEqualTo(2100);
    assertThat(air.errors()).containsExactly(3);
    assertThat(air.numbers()).doesNotContain(146);
  }

  @Test
  @Subset026({"3.16.3.3.3", "3.16.1.1"})
  void anOvertakenOrRepeatedMessageIsNotUsed() {
    Air air = Air.inLevel2(route(2000));
    Bits older = air.compose(3, new Values(), route(4000));
    Bits newer = air.compose(3, new Values(), route(3000));
    air.deliver(Messages.RBC, newer, false)
        .deliver(Messages.RBC, older, false)
        .deliver(Messages.RBC, newer, false);

    assertThat(air.ride.endM()).isEqualTo(3100);
    assertThat(air.errors()).containsExactly(4, 4);
  }

  @Test
  @Subset026({"3.10.1.1", "3.16.3.1.2", "3.16.3.1.3", "3.16.3.1.3.1", "3.16.3.1.4", "3.16.3.3.3.1"})
  void highPriorityIsForEmergencyStopsAndStandsOutsideTheSequence() {
    Air air = Air.inLevel2(route(2000));
    Bits early = air.compose(15, conditionalStop(1, 900));
    Bits revocation = air.compose(18, new Values().set(NID_EM, 1));
    air.deliver(Messages.RBC, air.compose(3, new Values(), route(3000)), true);
    assertThat(air.ride.endM()).isEqualTo(2100);

    air.deliver(Messages.RBC, air.compose(15, conditionalStop(1, 1000)), true)
        .deliver(Messages.RBC, revocation, false);
    assertThat(air.ride.status().indications()).doesNotContain(Status.Indication.EMERGENCY_STOP);
    assertThat(air.deliver(Messages.RBC, early, true).ride.endM()).isEqualTo(1000);
    assertThat(
            air.deliver(Messages.RBC, air.compose(18, new Values().set(NID_EM, 1)), true)
                .ride
                .status()
                .indications())
        .contains(Status.Indication.EMERGENCY_STOP);
    assertThat(
            air.deliver(Messages.RBC, air.compose(16, new Values().set(NID_EM, 2)), true)
                .ride
                .mode())
        .isEqualTo(Mode.TR);
  }

  @Test
  @Subset026("3.16.3.2.3")
  void theClockWrapsAroundUnnoticed() {
    Air air = new Air();
    air.ride.waitFor(0x1p32 / 100 - 25);
    air.startIn(Level.L2)
        .call()
        .depart(route(3000, national(Map.of(T_NVCONTACT, 20, M_NVCONTACT, 0))));
    air.ride.standFor(15);

    assertThat(air.say(3, route(4000)).ride.standFor(15).endM()).isEqualTo(4100);
    assertThat(air.ride.standFor(6).trip()).contains(TripReason.RADIO_CONTACT);
  }

  @Test
  @Subset026({"3.16.3.5.1", "3.16.3.5.3", "3.10.3.2"})
  void aMessageThatAsksForItIsAcknowledgedByItsStamp() {
    Air air = Air.inLevel2(route(2000)).say(24);
    Bits asking = air.compose(18, new Values().set(M_ACK, 1).set(NID_EM, 1));

    assertThat(air.deliver(Messages.RBC, asking, false).numbers()).containsExactly(146);
    assertThat(air.last(146).answeredTimeStamp())
        .hasValue(RadioMessage.decode(asking, SystemVersion.V2_1).orElseThrow().raw(T_TRAIN));
  }

  @Test
  @Subset026({"3.16.3.4.1", "3.16.3.4.2", "3.16.3.4.4"})
  void silenceCountsFromTheStampAndNotFromTheArrival() {
    Air air = impatient(0);
    air.ride.standFor(5);
    Bits slow = air.compose(24, new Values());
    air.ride.standFor(10);

    assertThat(air.deliver(Messages.RBC, slow, false).ride.standFor(9.5).mode()).isEqualTo(Mode.FS);
    assertThat(air.ride.standFor(1).trip()).contains(TripReason.RADIO_CONTACT);
    assertThat(air.notices()).contains(Notice.CONTACT_LOST);
  }

  @Test
  @Subset026({"3.16.3.4.5", "3.14.1.7", "3.8.2.7.3", "3.8.2.8", "3.16.3.4.2"})
  void theServiceBrakeEndsWithAMessageOrAtStandstillWithTheAuthority() {
    Air air = impatient(1);
    assertThat(air.ride.runTo(400, 40).brakeReason()).contains(BrakeReason.RADIO_CONTACT);
    assertThat(air.say(24).ride.brake()).isEqualTo(BrakeCommand.NONE);

    assertThat(air.ride.runTo(700, 40).halt().halt().endM()).isEqualTo(700);
    assertThat(air.ride.brake()).isEqualTo(BrakeCommand.NONE);
    assertThat(air.last(132).get(Q_MARQSTREASON)).isEqualTo(8);
  }

  @Test
  @Subset026({"3.16.3.4.3", "3.16.3.4.2"})
  void aMinuteLaterTheConnectionIsRenewedWhateverTheReaction() {
    Air air = impatient(2);
    air.ride.standFor(79);
    assertThat(air.requests(Transport.Release.class)).isEmpty();

    assertThat(air.ride.standFor(30).brake()).isEqualTo(BrakeCommand.NONE);
    assertThat(air.requests)
        .endsWith(
            new Transport.Release(Messages.RBC),
            new Transport.Connect(new Contact(Messages.RBC, 5)));
    assertThat(air.errors()).containsExactly(5);
  }

  @Test
  @Subset026("3.16.3.4.1.1")
  void withoutASessionSilenceCountsFromTheBorder() {
    Air air = Air.inLevel1();
    air.ride.group(
        100,
        1,
        proceed(
            3000,
            national(Map.of(T_NVCONTACT, 20, M_NVCONTACT, 0)),
            packet(41, levelOrder(Level.L2, 400, 0))));

    assertThat(air.ride.runTo(690, 36).mode()).isEqualTo(Mode.FS);
    assertThat(air.ride.runTo(710, 36).trip()).contains(TripReason.RADIO_CONTACT);
  }

  @Test
  @Subset026({"3.16.4.1", "3.16.4.3"})
  void aMissedGroupIsReportedWhenTheConnectionIsBackAndAStrangerIsNot() {
    Air air =
        Air.inLevel2(
            route(3000, linking(link(2, 200, Reaction.NONE), link(3, 1000, Reaction.NONE))));
    air.connects = false;
    air.loseConnection().ride.runTo(400, 60);
    air.connects = true;
    air.ride.balises(500, balise(9, 0, 2)).runTo(600, 60);

    assertThat(air.errors()).containsExactly(0);
  }

  @Test
  @Subset026("3.17.3.11")
  void anUnknownMessageIsNoErrorFromALaterCompatibleRbc() {
    Bits unknown = Bits.ofHex("6302800000001FFFFFE0");
    Air later = new Air().startIn(Level.L2);
    later.version = new SystemVersion(2, 2);

    assertThat(later.call().deliver(Messages.RBC, unknown, false).errors()).isEmpty();
    assertThat(Air.standingBy().deliver(Messages.RBC, unknown, false).errors()).containsExactly(3);
  }

  @Test
  @Subset026({"3.18.3.4.2", "4.8.3.1.1"})
  void untilTrainDataAreAcknowledgedNoAuthorityIsTakenAndTheyAreSentAgainAfterALoss() {
    Air air = Air.inLevel2(route(2000));
    air.unanswered.add(129);
    assertThat(
            air.act(new DriverAction.EnterTrainData(TrainData.PASSENGER))
                .say(3, route(3000))
                .ride
                .endM())
        .isEqualTo(2100);

    air.unanswered.clear();
    assertThat(air.loseConnection().say(3, route(3000)).ride.endM()).isEqualTo(3100);
    assertThat(air.all(129)).hasSize(2);
  }

  @Test
  @Subset026({"3.18.4.5.3", "3.18.4.5.4", "3.18.4.5.4.1"})
  void aRunningNumberIsSentUnlessItCameFromTheRbc() {
    Air air =
        Air.inLevel2(route(2000))
            .say(24, packet(140, new Values().set(NID_OPERATIONAL, 0x88FFFFFFL)));
    assertThat(air.numbers()).isEmpty();
    assertThat(
            air.say(24, session(Messages.NEXT_RBC, true))
                .last(136)
                .packet(5)
                .orElseThrow()
                .raw(NID_OPERATIONAL))
        .isEqualTo(0x88FFFFFFL);

    air.ride.runTo(150, 20);
    assertThat(
            air.act(new DriverAction.EnterRunningNumber("9"))
                .last(136)
                .packet(5)
                .orElseThrow()
                .raw(NID_OPERATIONAL))
        .isEqualTo(0x9FFFFFFFL);
  }

  @Test
  @Subset026({"3.16.4.1", "3.6.5.1.4"})
  void eachErrorOfABaliseGroupHasItsNumber() {
    Air air =
        Air.inLevel2(
            route(
                3000,
                linking(
                    link(2, 100, Reaction.NONE),
                    link(3, 100, Reaction.NONE),
                    link(4, 100, Reaction.NONE))));

    air.ride
        .balises(200, balise(2, 0, 2))
        .balises(500, balise(9, 0, 2).linked(false))
        .runTo(600, 60);

    assertThat(air.errors()).containsExactly(1, 0, 0, 7, 2);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  @Subset026({"3.16.3.4.3", "3.16.3.4.4"})
  void aTrainThatIsStoppedForSilenceSaysWhyAndCallsAgain(int reaction) {
    Air air = impatient(reaction);
    Screen screen = air.ride.runTo(400, 40).screen();

    assertThat(screen.shown())
        .contains(reaction == 0 ? DriverOutput.TRIP_REASON : DriverOutput.BRAKE_REASON);
    assertThat(air.notices()).contains(Notice.CONTACT_LOST);
    assertThat(air.ride.standFor(54).status().radio().supervisor()).isPresent();
    assertThat(air.requests(Transport.Connect.class)).isEmpty();
    air.ride.standFor(3);
    assertThat(air.requests(Transport.Connect.class)).hasSize(1);
  }
}
