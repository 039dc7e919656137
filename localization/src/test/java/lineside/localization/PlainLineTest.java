package lineside.localization;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import lineside.localization.Ride.Gives;
import lineside.localization.Ride.Sample;
import lineside.maps.Direction;
import lineside.maps.Route;
import lineside.signalling.geo.Pose;
import lineside.testkit.Tauro;
import org.junit.jupiter.api.Test;

class PlainLineTest {
  private final Route line = Railway.singleLine().route("main");

  @Test
  void speedAndHeadingGiveAFullAnswerAtTheFirstFix() {
    Route westwards = Railway.singleLine().route("-main");
    Sample first =
        new Ride(westwards, 500, 19).holds(2).receiver(Gives.SPEED_AND_HEADING).live().get(0);

    assertThat(first.status()).isEqualTo(Status.OK);
    assertThat(first.speedMps()).isCloseTo(19, within(0.5));
    assertThat(first.estimate().navigation().position().direction()).isEqualTo(Direction.BACKWARD);
    assertThat(first.estimate().pose().headingDeg()).isCloseTo(270, within(0.2));
  }

  @Test
  void barePositionsNeedASecondFixLiveButNotInARecording() {
    Ride ride = new Ride(line, 500, 19).holds(10).receiver(Gives.NOTHING);

    assertThat(ride.live().get(0).status()).isEqualTo(Status.STARTING);
    assertThat(Ride.between(ride.live(), 1, 10)).allMatch(it -> it.status() == Status.OK);
    assertThat(ride.recorded().get(0).status()).isEqualTo(Status.OK);
    assertThat(ride.recorded().get(0).speedMps()).isCloseTo(19, within(1.5));
  }

  @Test
  void aTrainThatHasNotMovedYetFacesTheWayItWillLeave() {
    Ride ride = new Ride(Railway.singleLine().route("-main"), 500, 0).holds(30).reaches(15, 30);

    assertThat(Ride.between(ride.live(), 0, 29)).allMatch(it -> it.status() == Status.STARTING);
    assertThat(Ride.between(ride.live(), 38, 60))
        .allMatch(it -> it.status() == Status.OK && it.speedMps() > 0);
    assertThat(ride.recorded())
        .allMatch(it -> it.status() == Status.OK)
        .allMatch(it -> it.estimate().navigation().position().direction() == Direction.BACKWARD);
  }

  @Test
  @Tauro({"11.4.2.1.1", "11.4.2.1.2", "11.4.2.1.6"})
  void inACurveThePoseMeetsTheRequiredAccuracyBetweenFixes() {
    Route curve = new Railway().curve("curve", 500, 2500).route("curve");

    for (Sample it : new Ride(curve, 100, 25).holds(20).reaches(5, 20).reaches(25, 40).live()) {
      Pose pose = it.estimate().pose();
      assertThat(it.errorM()).isLessThan(Math.min(5, it.boundM()));
      assertThat(Math.IEEEremainder(pose.headingDeg() - curve.headingDegAt(it.trueM()), 360))
          .isCloseTo(0, within(Math.min(1, pose.bounds().headingDeg())));
      assertThat(pose.bounds().rollDeg()).as("the cant is unknown").isGreaterThan(5);
    }
  }

  @Test
  void theFrontEndIsAheadOfTheAntennaUntilTheCabChanges() {
    Localizer localizer = Localizer.along(line, 30);
    List<Sample> samples = new Ride(line, 500, 10).reaches(0, 20).holds(5).through(localizer);
    assertThat(samples.get(samples.size() - 1).estimate().routeDistanceM().orElseThrow())
        .isCloseTo(630, within(2.0));

    localizer.changeCab(70);
    Estimate other = localizer.advanceTo(25.1).orElseThrow();

    assertThat(other.navigation().position().offsetM()).isCloseTo(530, within(2.0));
    assertThat(other.navigation().position().direction()).isEqualTo(Direction.BACKWARD);
    assertThat(other.odometry().distanceM())
        .as("the train has not moved")
        .isCloseTo(100, within(2.0));
  }

  @Test
  void odometryFromACleanLogStaysTightEnoughForLinking() {
    List<Sample> samples =
        new Ride(line, 100, 30).holds(100).reaches(0, 40).holds(30).reaches(30, 60).live();

    for (int i = 1; i < samples.size(); i++) {
      Odometry before = samples.get(i - 1).estimate().odometry();
      Odometry now = samples.get(i).estimate().odometry();
      assertThat(now.distanceM()).isGreaterThanOrEqualTo(before.distanceM());
      assertThat(now.driftM()).isBetween(before.driftM(), 5.0);
      assertThat(now.errorM()).isLessThan(8);
      assertThat(now.distanceM()).isCloseTo(samples.get(i).trueM() - 100, within(now.errorM()));
    }
    assertThat(Ride.between(samples, 145, 169))
        .allMatch(it -> it.estimate().odometry().speedMps() == 0);
  }

  @Test
  void aFixThatComesAfterLaterOdometerSamplesCountsForItsOwnTime() {
    List<Fix> fixes = new Ride(line, 100, 30).holds(30).noise(0, 0, 1).fixes();
    Localizer localizer = Localizer.on(line.map(), 0);
    for (Fix fix : fixes) {
      double fixS = fix.secondsSince(Ride.START);
      localizer.add(new OdometerSample(fixS + 0.5, 30 * (fixS + 0.5), 30));
      localizer.add(fixS, fix);
    }

    assertThat(localizer.advanceTo(31).orElseThrow().navigation().position().offsetM())
        .isCloseTo(1030, within(1.0));
  }

  @Test
  void aFixEveryTwentySecondsIsStillFollowed() {
    Ride ride =
        new Ride(Railway.passingLoop().route("in", "loop", "out"), 100, 20)
            .holds(200)
            .fixEvery(20)
            .receiver(Gives.NOTHING);

    assertThat(ride.recorded().stream().filter(it -> it.timeS() % 20 == 0))
        .allMatch(it -> it.errorM() < 5);
  }

  @Test
  void aTrainThatRunsOffTheMapIsLost() {
    List<Sample> samples = new Ride(line, 9900, 20).holds(20).live();

    assertThat(Ride.between(samples, 7, 20)).allMatch(it -> it.status() == Status.LOST);
  }

  @Test
  void aLogFromElsewhereGivesNoEstimate() {
    Ride ride = new Ride(line, 100, 20).holds(10).displaced(t -> 0, t -> 500);

    assertThat(ride.live()).isEmpty();
    assertThat(Journey.find(line.map(), ride.fixes())).isEmpty();
  }
}
