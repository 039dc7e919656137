package lineside.scv;

import static lineside.scv.Ride.CLEAR;
import static lineside.scv.Ride.DARK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import lineside.maps.Navigation;
import lineside.scv.internal.MapInput;
import lineside.signalling.c39.ActiveCab;
import lineside.signalling.c39.DetectionCancel;
import lineside.signalling.c39.DetectionReport;
import lineside.signalling.c39.DetectionRequest;
import lineside.signalling.c39.MappedFrame;
import lineside.signalling.c39.RtsaStatus;
import lineside.testkit.Tauro;
import org.junit.jupiter.api.Test;

class RequestTest {
  private final Ride ride = new Ride().reads(CLEAR, DARK);

  @Test
  @Tauro({
    "9.2.2.1.1",
    "9.2.2.1.2",
    "9.2.2.1.3",
    "9.2.3.3.1",
    "9.2.3.3.2",
    "9.2.3.3.3",
    "9.2.3.7.1",
    "9.2.4.1.2"
  })
  void requestRunsFromTheVisibilityAreaToTheVip() {
    assertThat(ride.to(298).toPer).containsOnly(ActiveCab.CAB_1);

    DetectionRequest request = ride.to(302).request;
    assertThat(request.nidVip()).isEqualTo(1);
    assertThat(request.frames()).extracting(MappedFrame::nidFrameType).containsExactly(100, 110);
    assertThat(Ride.GROUND.toLocal(request.vertices().get(0)).y()).isCloseTo(500, within(0.1));
    assertThat(Ride.GROUND.toLocal(request.vertices().get(request.vertices().size() - 1)).y())
        .isLessThan(300);

    assertThat(ride.to(499).only(DetectionCancel.class)).isEmpty();
    assertThat(ride.to(501).only(DetectionCancel.class)).hasSize(1);
    assertThat(ride.only(DetectionRequest.class)).hasSize(1);
  }

  @Test
  @Tauro("9.2.3.3.4")
  void failedPerGetsItsRequestOnlyOnceItHasRecovered() {
    ride.perStatus = RtsaStatus.FAILURE;
    ride.to(350).perStatus = RtsaStatus.NOT_AVAILABLE;
    assertThat(ride.to(400).only(DetectionRequest.class)).isEmpty();
    ride.perStatus = RtsaStatus.AVAILABLE;
    assertThat(ride.to(510).messages()).endsWith("A main " + CLEAR);
  }

  @Test
  void perThatRestartsIsAskedAgain() {
    ride.to(350).request = null;
    assertThat(ride.to(370).only(DetectionRequest.class)).hasSize(2);
  }

  @Test
  @Tauro("9.2.3.3.3")
  void cabThatFacesAwayAsksForNothing() {
    ride.located = false;
    for (int i = 0; i < 10; i++) {
      ride.give(
              new MapInput.Located(
                  new Navigation(ride.timeS, ride.position(400).reversed(), 0, 3, true)))
          .waits(0.1);
    }
    assertThat(ride.last.state()).isEqualTo(ScvState.OPERATIONAL);
    assertThat(ride.only(DetectionRequest.class)).isEmpty();
  }

  @Test
  @Tauro({"9.2.3.3.5", "9.2.3.3.5.1"})
  void reroutingCancelsTheRequestAndWithdrawsItsInfill() {
    ride.to(400).give(new MapInput.Routed(ride.routeWith(ride.distant))).to(402);
    assertThat(ride.request).isNull();
    assertThat(ride.messages()).containsExactly("A infill " + CLEAR, "A infill " + Ride.STOP);
  }

  @Test
  void journeyThatOnlyGrowsDisturbsNothing() {
    ride.to(400).give(new MapInput.Routed(ride.routeWith(ride.signalA))).to(510);
    assertThat(ride.messages()).containsExactly("A infill " + CLEAR, "A main " + CLEAR);
  }

  @Test
  void responsesThatAreStaleOrOfAnotherVipAreDropped() {
    ride.channel =
        report ->
            new DetectionReport(
                report.timeS() - (ride.request == null ? 0 : 2),
                report.status(),
                report.response());
    assertThat(ride.to(510).messages()).isEmpty();

    Ride other = new Ride().reads(CLEAR, DARK);
    other.channel =
        report ->
            report
                .response()
                .map(
                    it ->
                        DetectionReport.active(
                            report.timeS(), new DetectionReport.Response(80, 9, it.frames())))
                .orElse(report);
    assertThat(other.to(510).messages()).isEmpty();
  }

  @Test
  void oneResponseRepeatedForEverDoesNotKeepItsAspectAlive() {
    DetectionReport[] stuck = new DetectionReport[1];
    ride.channel = report -> stuck[0] = ride.atM > 360 ? stuck[0] : report;
    assertThat(ride.to(510).messages())
        .containsExactly("A infill " + CLEAR, "A infill " + Ride.STOP);
  }

  @Test
  @Tauro({"9.3.1.1.1", "9.3.4.1.1"})
  void statesFollowTable7() {
    ride.to(110).located = false;
    ride.to(150).located = true;
    ride.to(160).give(new ScvInput.JourneyLost()).to(170).give(new MapInput.Routed(ride.route));
    ride.to(180).give(new ScvInput.Fault()).to(510).give(new ScvInput.Power(false));
    ride.to(710).give(new ScvInput.Power(true)).to(720);
    assertThat(ride.only(ScvEvent.StateChanged.class))
        .extracting(ScvEvent.StateChanged::state)
        .isEqualTo(
            List.of(
                ScvState.OPERATIONAL,
                ScvState.NOT_AVAILABLE,
                ScvState.OPERATIONAL,
                ScvState.NOT_AVAILABLE,
                ScvState.OPERATIONAL,
                ScvState.FAILURE,
                ScvState.NO_POWER,
                ScvState.NOT_AVAILABLE));
    assertThat(ride.sent).isEmpty();
  }
}
