package lineside.etcs.obu.internal.position;

import static lineside.etcs.language.Variable.D_POSOFF;
import static lineside.etcs.language.Variable.M_POSITION;
import static lineside.etcs.language.Variable.NID_BG;
import static lineside.etcs.language.Variable.Q_MPOSITION;
import static lineside.etcs.obu.Trackside.balise;
import static lineside.etcs.obu.Trackside.packet;
import static lineside.etcs.obu.internal.radio.Messages.both;
import static lineside.etcs.obu.internal.radio.Messages.route;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Values;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Journeys;
import lineside.etcs.obu.Ride;
import lineside.etcs.obu.ScriptedDriver;
import lineside.etcs.obu.dmi.DriverOutput;
import lineside.etcs.obu.dmi.Toggle;
import lineside.etcs.obu.internal.radio.Air;
import lineside.etcs.obu.train.Cab;
import lineside.etcs.obu.train.TrainData;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;

/** Kilometre marks, counted from group 1 at 100 m unless said otherwise. */
class GeographyTest {
  private static final int STOP = 0xFFFFFF;

  private static Values mark(int nidBg, double offsetM, boolean rising, int valueM) {
    return new Values()
        .set(NID_BG, nidBg)
        .metres(D_POSOFF, offsetM)
        .set(Q_MPOSITION, rising)
        .set(M_POSITION, valueM);
  }

  private static Packet marks(Values... marks) {
    return packet(79, both().sequence(List.of(marks)));
  }

  private static long at(Ride ride) {
    return ride.screen().kilometreM().orElse(-1);
  }

  @Test
  @Subset026({"3.6.6.1", "3.6.6.2", "3.6.6.4.2", "3.6.6.5"})
  void thePositionCountsFromItsOffsetAndIsShownOnRequest() {
    Ride ride = Ride.from(marks(mark(1, 50, true, 12_000)));
    assertThat(at(ride.runTo(149, 30))).isEqualTo(-1);
    assertThat(at(ride.runTo(183.3, 30))).isEqualTo(12_033);
    assertThat(ride.screen().shown()).doesNotContain(DriverOutput.GEOGRAPHICAL_POSITION);
    assertThat(ride.act(new DriverAction.Show(Toggle.GEOGRAPHICAL_POSITION, true)).screen().shown())
        .contains(DriverOutput.GEOGRAPHICAL_POSITION);
    assertThat(
            ride.act(new DriverAction.Show(Toggle.GEOGRAPHICAL_POSITION, false)).screen().shown())
        .doesNotContain(DriverOutput.GEOGRAPHICAL_POSITION);
  }

  @Test
  @Subset026({"3.6.6.3", "3.6.6.4", "3.6.6.9", "3.6.6.10"})
  void theCountGoesOnUntilAnotherMarkOrAnOrderToStop() {
    Ride ride = Ride.from(marks(mark(1, 0, true, 1000), mark(3, 0, true, 7000)));
    ride.group(200, 2, marks(mark(4, 0, true, 5000), mark(5, 0, true, STOP))).group(300, 3);
    ride.balises(400, balise(4, 1, 2), balise(4, 0, 2)).group(500, 5);

    assertThat(at(ride.runTo(350, 30))).isEqualTo(1250);
    assertThat(at(ride.runTo(453, 30))).isEqualTo(4950);
    assertThat(at(ride.runTo(550, 30))).isEqualTo(-1);
  }

  @Test
  @Subset026({"3.6.6.9", "3.6.6.9.1"})
  void belowZeroTheMarkIsGoneForGood() {
    Ride ride = Ride.from(marks(mark(1, 0, false, 50)));

    assertThat(at(ride)).isEqualTo(20);
    assertThat(at(ride.runTo(160, 30).runTo(140, 30))).isEqualTo(-1);
  }

  @Test
  @Subset026("3.6.6.4.3")
  void theOtherCabKeepsTheCountButNotTheAnnouncements() {
    Ride ride = Ride.from(marks(mark(1, 0, true, 1000), mark(2, 0, true, 7000))).halt();
    ride.act(new ScriptedDriver(TrainData.PASSENGER).inCab(Cab.B).startOfMission()).group(115, 2);

    assertThat(at(ride.runTo(108, 30))).isEqualTo(1008);
  }

  @Test
  @Subset026("3.6.6.7")
  void aSingleBaliseWithoutLinkingIsNoReference() {
    assertThat(
            at(
                Ride.inStaffResponsible()
                    .balises(100, balise(1, 0, 1, marks(mark(1, 0, true, 1000))))
                    .runTo(150, 30)))
        .isEqualTo(-1);
  }

  @Test
  @Subset026({"3.6.6.4.1", "3.6.6.4"})
  void byRadioTheLastPassedGroupCounts() {
    Air air =
        Journeys.pass(Air.inLevel2(route(2000)))
            .say(24, marks(mark(2, 0, true, 5000), mark(1, 45, true, 1000)));

    assertThat(at(air.ride)).isEqualTo(5010);
  }

  @Test
  @Subset026({"3.6.6.4.3", "3.6.6.3"})
  void aMarkWhoseOffsetIsStillAheadGoesWithTheCabOrWithNewMarks() {
    Packet near = packet(79, mark(1, 50, true, 1000));
    Ride turned =
        Ride.from(near)
            .halt()
            .act(new ScriptedDriver(TrainData.PASSENGER).inCab(Cab.B).startOfMission());

    assertThat(at(turned.runTo(-200, 30))).isEqualTo(-1);
    assertThat(at(Ride.from(near).group(135, 2, marks(mark(9, 0, true, 5))).runTo(200, 30)))
        .isEqualTo(-1);
  }

  @Test
  @Subset026({"3.6.6.4.2", "3.6.6.10", "3.6.4.6"})
  void eachMarkHasItsOffsetValueAndDirectionAndAppliesFromTheEstimatedFront() {
    Ride ride = Ride.from(marks(mark(1, 0, true, 1000), mark(1, 100, false, 5000)));

    assertThat(List.of(at(ride.runTo(199, 30)), at(ride.runTo(210, 30))))
        .containsExactly(1099L, 4990L);
  }
}
