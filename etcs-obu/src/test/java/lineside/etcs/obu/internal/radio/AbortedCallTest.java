package lineside.etcs.obu.internal.radio;

import static lineside.etcs.language.Variable.M_VERSION;
import static lineside.etcs.obu.Trackside.levelOrder;
import static lineside.etcs.obu.Trackside.packet;
import static lineside.etcs.obu.internal.radio.Messages.handover;
import static lineside.etcs.obu.internal.radio.Messages.radioHole;
import static lineside.etcs.obu.internal.radio.Messages.route;
import static lineside.etcs.obu.internal.radio.Messages.session;
import static org.assertj.core.api.Assertions.assertThat;

import lineside.etcs.language.Packet;
import lineside.etcs.language.Values;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.Journeys;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.radio.Peer;
import lineside.etcs.obu.radio.Transport;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;

/**
 * The RBC is connected but has yet to name its version, when something makes the call pointless.
 */
class AbortedCallTest {
  private static Air calling(Packet... more) {
    Air air = Air.inLevel2(route(3000, more)).say(24, session(Messages.RBC, false));
    air.unanswered.add(155);
    return air.act(new DriverAction.ContactLastRbc()).forget();
  }

  private static void assertReleased(Air air, Peer peer) {
    assertThat(air.requests).contains(new Transport.Release(peer));
    assertThat(air.numbersTo(peer)).isEmpty();
  }

  private static void assertReleasedBetween(Air air, double beforeM, double afterM) {
    air.ride.runTo(beforeM, 36);
    assertThat(air.requests(Transport.Release.class)).isEmpty();
    air.ride.runTo(afterM, 36);
    assertReleased(air, Messages.RBC);
  }

  @Test
  @Subset026("3.5.3.8")
  void theDeskIsClosedDuringStartOfMissionOrAtItsEnd() {
    Air starting = new Air().startIn(Level.L2);
    starting.unanswered.add(155);

    assertReleased(starting.call().forget().act(new Input.DeskClosed()), Messages.RBC);
    assertReleased(calling().act(new Input.DeskClosed()), Messages.RBC);
  }

  @Test
  @Subset026("3.5.3.8")
  void tracksideCallsItOffOrNamesAnotherRbc() {
    assertReleased(Journeys.pass(calling(), session(Messages.RBC, false)), Messages.RBC);
    assertReleased(Journeys.pass(calling(), session(Messages.NEXT_RBC, true)), Messages.RBC);
  }

  @Test
  @Subset026("3.5.3.4.1")
  void theSameOrderAgainChangesNothing() {
    Air air = Journeys.pass(calling(), session(Messages.RBC, true));

    assertThat(air.requests).isEmpty();
    assertThat(
            air.say(32, new Values().set(M_VERSION, 33))
                .say(24, session(Messages.RBC, false))
                .requests(Transport.Connect.class))
        .isEmpty();
  }

  @Test
  @Subset026("3.5.3.8")
  void theFrontLeavesTheLevelOrTheRbcsAreaOrEntersARadioHole() {
    Air handedOver = calling();
    handedOver.ride.group(140, 2, handover(Messages.NEXT_RBC, 160));

    assertReleasedBetween(calling(packet(41, levelOrder(Level.L1, 200, 0))), 298, 302);
    assertReleasedBetween(handedOver, 298, 302);
    assertReleasedBetween(calling(radioHole(200, 100)), 286, 290);
  }
}
