package lineside.scv;

import static lineside.etcs.language.Variable.L_ENDSECTION;
import static lineside.etcs.language.Variable.M_MCOUNT;
import static lineside.etcs.language.Variable.T_SECTIONTIMER;
import static lineside.scv.Ride.CAUTION;
import static lineside.scv.Ride.CLEAR;
import static lineside.scv.Ride.CLEAR_60;
import static lineside.scv.Ride.DARK;
import static lineside.scv.Ride.STOP;
import static lineside.scv.Ride.UNREAD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import lineside.etcs.language.Telegram;
import lineside.etcs.language.VirtualMessage;
import lineside.maps.StoredTelegram.Use;
import lineside.signalling.c39.ActiveCab;
import lineside.signalling.c39.DetectionReport;
import lineside.testkit.Tauro;
import org.junit.jupiter.api.Test;

class MessageTest {
  private final Ride ride = new Ride();

  @Test
  @Tauro({
    "9.2.3.1.1.1",
    "9.2.4.1.1",
    "9.2.4.2.1",
    "9.2.4.2.2",
    "9.2.4.2.3",
    "9.2.4.2.6",
    "9.2.4.2.7"
  })
  void safeAspectGivesInfillInsideTheArea() {
    ride.channel =
        report -> new DetectionReport(report.timeS() - 0.1, report.status(), report.response());
    assertThat(ride.reads(CAUTION, DARK).to(349).sent).isEmpty();

    VirtualMessage infill = ride.to(351).sent.get(0);
    assertThat(infill.infill()).isTrue();
    assertThat(infill.timeS())
        .isCloseTo(ride.only(ScvEvent.MessageSent.class).get(0).timeS() - 0.1, within(1e-9));
    assertThat(telegrams(infill)).extracting(Telegram::position).containsExactly(0, 1);
    assertThat(telegrams(infill))
        .allMatch(
            t ->
                t.get(M_MCOUNT) == Use.INFILL.ordinal()
                    && t.packets().get(0).get(L_ENDSECTION) == 7);
  }

  @Test
  @Tauro({"9.2.4.3.1", "9.2.4.3.3", "9.2.4.3.4", "9.2.4.3.6"})
  void crossingSendsFixedAndMainTelegramsStampedWithItsTime() {
    ride.reads(CLEAR, "FFFF06FFFFFF").to(500);
    VirtualMessage main = ride.sent.get(ride.sent.size() - 1);
    assertThat(main.timeS()).isCloseTo(ride.timeS - 0.02, within(1e-9));
    assertThat(telegrams(main))
        .extracting(t -> t.get(M_MCOUNT))
        .containsExactly(Use.FIXED.ordinal(), Use.MAIN.ordinal());
    assertThat(ride.to(710).messages())
        .containsExactly("A infill " + CLEAR_60, "A main " + CLEAR_60, "P main");
  }

  @Test
  @Tauro({"9.2.4.2.4", "9.2.4.2.5", "9.2.4.3.5"})
  void nonSafeStopGivesInfillAndNoOtherNonSafeAspectGivesAnything() {
    assertThat(ride.reads(CLEAR + "?", DARK).to(400).sent).isEmpty();
    assertThat(ride.reads(STOP + "?", UNREAD).to(510).messages())
        .containsExactly("A infill " + STOP);
    assertThat(ride.withheldAtFirstSignal()).contains(Withheld.NOT_SAFE);
  }

  @Test
  void glimpseOfAShuntingAspectIsAStopToATrain() {
    assertThat(ride.reads("02FFFFFFFFFF?", UNREAD).to(400).messages())
        .containsExactly("A infill " + STOP);
  }

  @Test
  void lastSafeAspectCarriesThroughTheBlindMetresWithItsTimersShortened() {
    ride.reads(CLEAR, DARK).to(450).reads(UNREAD, UNREAD).to(500);
    assertThat(ride.messages()).endsWith("A main " + CLEAR);
    Telegram main = telegrams(ride.sent.get(ride.sent.size() - 1)).get(1);
    assertThat(main.packets().get(0).get(T_SECTIONTIMER)).isEqualTo(97);
  }

  @Test
  void aspectDoesNotOutliveAStopInTheBlindMetresOrALongGap() {
    ride.reads(CLEAR, DARK).to(492).reads(UNREAD, UNREAD).waits(7).to(510);
    assertThat(ride.messages()).containsExactly("A infill " + CLEAR, "A infill " + STOP);
    assertThat(ride.withheldAtFirstSignal()).contains(Withheld.EXPIRED);

    Ride covered = new Ride().reads(CLEAR, DARK).to(430).reads(UNREAD, UNREAD).to(510);
    assertThat(covered.withheldAtFirstSignal()).contains(Withheld.EXPIRED);
  }

  @Test
  void anythingMoreRestrictiveEndsTheLastSafeAspect() {
    for (List<String> glimpse :
        List.of(List.of(CAUTION + "?", "FFFF00FFFFFF"), List.of(UNREAD, "FFFF06FFFFFF?"))) {
      Ride each =
          new Ride().reads(CLEAR, DARK).to(480).reads(glimpse.get(0), glimpse.get(1)).to(482);
      assertThat(each.reads(UNREAD, UNREAD).to(510).messages())
          .containsExactly("A infill " + CLEAR, "A infill " + STOP);
      assertThat(each.withheldAtFirstSignal()).contains(Withheld.MORE_RESTRICTIVE_SEEN);
    }
  }

  @Test
  void redThatClearsExtendsAndOneThatDropsPastTheAreaStillShortens() {
    ride.reads(STOP, DARK).to(400).reads(CLEAR, DARK).to(494).reads(STOP, DARK).to(510);
    assertThat(ride.messages())
        .containsExactly(
            "A infill " + STOP, "A infill " + CLEAR, "A infill " + STOP, "A main " + STOP);
  }

  @Test
  void substitutionSignalOutlastsItsIndicatorLeavingThePictureButNotItsOwnEnd() {
    ride.reads(Ride.ON_SIGHT, DARK).to(480).reads(Ride.ON_SIGHT, "FFFF00FFFFFF").to(510);
    assertThat(ride.messages()).endsWith("A main " + Ride.ON_SIGHT);

    Ride ended = new Ride().reads(Ride.ON_SIGHT, DARK).to(480).reads(STOP, "FFFF00FFFFFF").to(510);
    assertThat(ended.messages()).endsWith("A main " + STOP);
  }

  @Test
  void shuntingAspectOutlastsItsIndicatorLeavingThePicture() {
    ride.reads(Ride.SHUNT, DARK).to(480).reads(Ride.SHUNT, "FFFF00FFFFFF").to(510);
    assertThat(ride.messages()).endsWith("A main " + Ride.SHUNT);
  }

  @Test
  void unreliablePositionGivesStopOrNothing() {
    ride.reliable = false;
    assertThat(ride.reads(CLEAR, DARK).to(710).sent).isEmpty();
    assertThat(ride.withheldAtFirstSignal()).contains(Withheld.POSITION_UNRELIABLE);
  }

  @Test
  void unreadDistantSignalCountsAsExpectStop() {
    ride.atM = 900;
    assertThat(ride.to(1210).messages()).containsExactly("V main " + STOP);
    assertThat(ride.only(ScvEvent.SignalPassed.class).get(0).used()).isEmpty();
  }

  @Test
  void backingOverAVipSendsNothingAndTheSignalIsReadAfresh() {
    ride.reads(CLEAR, DARK).to(520).speedMps = -5;
    ride.reads(STOP, DARK).to(470).speedMps = 5;
    assertThat(ride.to(510).messages())
        .containsExactly(
            "A infill " + CLEAR, "A main " + CLEAR, "A infill " + STOP, "A main " + STOP);
  }

  @Test
  void onSightAMainAuthorityNeedsTheSignalSeenAfterTrackAheadFree() {
    var onSight = new ScvInput.TrainStatus(ActiveCab.CAB_1, false);
    assertThat(ride.give(onSight).reads(CLEAR, DARK).to(400).last.asksTrackAheadFree()).isTrue();
    assertThat(ride.to(510).withheldAtFirstSignal()).contains(Withheld.TRACK_AHEAD_UNCONFIRMED);

    Ride late = new Ride().give(onSight).reads(CLEAR, DARK).to(485).reads(UNREAD, UNREAD).to(490);
    late.give(new ScvInput.TrackAheadFree()).to(510);
    assertThat(late.withheldAtFirstSignal()).contains(Withheld.TRACK_AHEAD_UNCONFIRMED);

    Ride inTime =
        new Ride().give(onSight).reads(CLEAR, DARK).to(450).give(new ScvInput.TrackAheadFree());
    assertThat(inTime.to(510).messages()).endsWith("A main " + CLEAR);
  }

  private static List<Telegram> telegrams(VirtualMessage message) {
    return message.telegrams().stream().map(bits -> Telegram.decode(bits).orElseThrow()).toList();
  }
}
