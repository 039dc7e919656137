package lineside.localization;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import lineside.localization.Ride.Gives;
import lineside.localization.Ride.Sample;
import lineside.maps.CrossedVip;
import lineside.maps.Direction;
import lineside.maps.Route;
import lineside.testkit.Tauro;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CrossingTest {
  private final Route line =
      Railway.singleLine().vip("A", "main", 1000).vip("other way", "-main", 9000).route("main");

  @Test
  @Tauro({"11.4.1.1.1", "11.4.1.1.2"})
  void theMessageCarriesTheTimeAtWhichTheFrontEndWasThere() {
    Localizer localizer = Localizer.on(line.map(), 20);
    List<CrossedVip> crossed = new ArrayList<>();
    for (Fix fix : new Ride(line, 770, 20).holds(20).noise(0, 0, 1).fixes()) {
      localizer.add(fix.secondsSince(Ride.START), fix);
      crossed.addAll(localizer.advanceTo(fix.secondsSince(Ride.START)).orElseThrow().crossed());
    }

    assertThat(crossed)
        .extracting(it -> it.vip().id(), CrossedVip::reversing)
        .containsExactly(tuple("A", false));
    assertThat(crossed.get(0).timeS()).isCloseTo(10.5, within(0.02));
  }

  @ParameterizedTest
  @EnumSource(Gives.class)
  void aTrainThatStandsOnAVipWhileItsFixesJitterCrossesItOnce(Gives gives) {
    for (int seed = 1; seed <= 3; seed++) {
      List<Sample> samples =
          new Ride(line, 800, 10)
              .holds(10)
              .reaches(0, 20)
              .holds(200)
              .reaches(10, 20)
              .noise(1.5, 2, seed)
              .receiver(gives)
              .live();

      assertThat(Ride.crossings(samples)).extracting(CrossedVip::reversing).containsExactly(false);
      assertThat(Ride.between(samples, 40, 229))
          .allMatch(it -> it.speedMps() == 0 && it.status() == Status.OK);
    }
  }

  @ParameterizedTest
  @EnumSource(Gives.class)
  void aReversalOverAVipIsKnownAsOne(Gives gives) {
    Ride ride = shunt().receiver(gives);

    assertReversal(ride.live());
    assertReversal(ride.recorded());
    assertThat(ride.journey().legs()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void itDoesNotMatterWhetherTheOdometerCountsDown(boolean signed) {
    assertReversal(shunt().receiver(Gives.NOTHING).odometer(t -> 1.02, signed).live());
  }

  @Test
  void aVipCrossedWhileTheTrackWasInDoubtIsReportedOnceItIsKnown() {
    Route route =
        Railway.passingLoop().vip("M", "main", 3).vip("L", "loop", 3).route("in", "loop", "out");
    List<CrossedVip> crossed = Ride.crossings(new Ride(route, 800, 10).holds(40).live());

    assertThat(crossed).extracting(it -> it.vip().id()).containsExactly("L");
    assertThat(crossed.get(0).timeS()).isCloseTo(20.3, within(0.2));
  }

  @Test
  void aTrainThatSetsBackIntoTheLoopHasTwoLegs() {
    Railway loop = Railway.passingLoop();
    List<Fix> fixes =
        new ArrayList<>(
            new Ride(loop.route("in", "main", "out"), 500, 20).holds(70).reaches(0, 20).fixes());
    new Ride(loop.route("in", "loop", "out"), 2100, 0)
        .reaches(-5, 10)
        .holds(60)
        .fixes()
        .forEach(fix -> fixes.add(fix.withTime(fix.time().plusSeconds(91))));

    assertThat(Journey.find(loop.map(), fixes).orElseThrow().legs())
        .extracting(leg -> Ride.tracks(leg.route()))
        .containsExactly(List.of("in", "main", "out"), List.of("loop", "out"));
  }

  @Test
  void aTrainThatTurnsBackUnseenInATunnelIsFoundAgain() {
    Ride ride =
        new Ride(line, 500, 15)
            .holds(40)
            .reaches(0, 30)
            .holds(30)
            .reaches(-15, 30)
            .holds(50)
            .receiver(Gives.NOTHING)
            .displaced(t -> 0, t -> t > 40 && t < 130 ? 200 : 0);

    assertThat(ride.journey().legs()).hasSize(1);
    assertThat(Ride.between(ride.live(), 170, 180))
        .allMatch(it -> it.status() == Status.OK && it.speedMps() < -14 && it.errorM() < 5);
  }

  @Test
  void aHeadingThatTurnsRoundIsAChangeOfCab() {
    Localizer localizer = Localizer.on(line.map(), 0);
    List<Fix> fixes =
        new ArrayList<>(
            new Ride(line, 1100, 10).reaches(0, 20).receiver(Gives.SPEED_AND_HEADING).fixes());
    new Ride(Railway.singleLine().route("-main"), 8800, 0)
        .holds(10)
        .reaches(10, 20)
        .holds(20)
        .receiver(Gives.SPEED_AND_HEADING)
        .fixes()
        .forEach(fix -> fixes.add(fix.withTime(fix.time().plusSeconds(21))));
    List<Estimate> estimates = new ArrayList<>();
    for (Fix fix : fixes) {
      localizer.add(fix.secondsSince(Ride.START), fix);
      estimates.add(localizer.advanceTo(fix.secondsSince(Ride.START)).orElseThrow());
    }
    Estimate last = estimates.get(estimates.size() - 1);

    assertThat(last.navigation().position().direction()).isEqualTo(Direction.BACKWARD);
    assertThat(last.navigation().speedMps()).isCloseTo(10, within(0.5));
    assertThat(last.odometry().speedMps()).isCloseTo(-10, within(0.5));
    assertThat(last.routeDistanceM()).isEqualTo(OptionalDouble.empty());
    assertThat(estimates.stream().flatMap(it -> it.crossed().stream()))
        .extracting(it -> it.vip().id(), CrossedVip::reversing)
        .containsExactly(tuple("other way", false));
    assertThat(Journey.find(line.map(), fixes).orElseThrow().legs())
        .extracting(leg -> Ride.tracks(leg.route()))
        .containsExactly(List.of("main"), List.of("-main"));
  }

  /** Stops 30 m past the VIP, sets back 75 m, and leaves. */
  private Ride shunt() {
    return new Ride(line, 830, 10)
        .holds(10)
        .reaches(0, 20)
        .holds(10)
        .reaches(-3, 10)
        .holds(15)
        .reaches(0, 10)
        .holds(10)
        .reaches(10, 20)
        .holds(10);
  }

  private static void assertReversal(List<Sample> samples) {
    assertThat(Ride.crossings(samples))
        .extracting(it -> it.vip().id(), CrossedVip::reversing)
        .containsExactly(tuple("A", false), tuple("A", true), tuple("A", false));
    assertThat(Ride.between(samples, 52, 64)).allMatch(it -> it.speedMps() < -2);
    assertThat(Ride.between(samples, 2, 200))
        .allMatch(
            it ->
                it.isWithinBounds()
                    && it.estimate().navigation().position().direction() == Direction.FORWARD);
  }
}
