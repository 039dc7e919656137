package lineside.localization;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lineside.localization.Ride.Gives;
import lineside.localization.Ride.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SwitchTest {
  @ParameterizedTest
  @ValueSource(strings = {"main", "loop"})
  void bothLegsAreKeptUntilTheFixesDecide(String leg) {
    Ride ride = new Ride(Railway.passingLoop().route("in", leg, "out"), 800, 10).holds(140);
    List<Sample> samples = ride.live();

    assertThat(Ride.between(samples, 20.4, 20.9)).allMatch(it -> it.status() == Status.AMBIGUOUS);
    assertThat(Ride.between(samples, 28, 118))
        .allMatch(it -> it.status() == Status.OK && it.track().equals(leg));
    assertThat(Ride.tracks(ride.journey().route())).containsExactly("in", leg, "out");
    assertThat(ride.recorded()).allMatch(it -> it.status() == Status.OK);
  }

  @Test
  void fixesThatStrayOntoTheOtherLegDoNotTakeTheTrainThere() {
    Ride ride =
        new Ride(Railway.passingLoop().route("in", "main", "out"), 800, 10)
            .holds(140)
            .displaced(t -> 0, t -> t > 60 && t < 68 ? 4 : 0);

    assertThat(Ride.between(ride.live(), 30, 118)).allMatch(it -> it.track().equals("main"));
    assertThat(Ride.tracks(ride.journey().route())).containsExactly("in", "main", "out");
  }

  @Test
  void noTrainTurnsAtADiamondCrossing() {
    Railway diamond =
        new Railway()
            .track("west", 0, 0, 1000, 0)
            .track("east", 1000, 0, 2000, 0)
            .track("south-west", 0, -100, 1000, 0)
            .track("north-east", 1000, 0, 2000, 100)
            .join("west", "east")
            .join("south-west", "north-east");
    // For six seconds the fixes follow the crossing track exactly.
    Ride ride =
        new Ride(diamond.route("west", "east"), 500, 20)
            .holds(60)
            .displaced(t -> 0, t -> t > 25 && t < 31 ? 2 * (t - 25) : 0);

    assertThat(ride.live()).extracting(Sample::track).containsOnly("west", "east");
    assertThat(Ride.tracks(ride.journey().route())).containsExactly("west", "east");
  }

  @Test
  void aPhoneThreeMetresOffBetweenTwoTracksIsNeverSure() {
    Ride ride = phone(new Ride(Railway.doubleLine().route("south"), 100, 20).holds(300));

    assertThat(ride.recorded()).allMatch(it -> it.status() == Status.AMBIGUOUS);
    assertThat(ride.journey().warnings()).singleElement().asString().contains("--route");
    assertThat(ride.through(Localizer.along(ride.route, 0)))
        .allMatch(it -> it.status() == Status.OK && it.track().equals("south"));
  }

  @Test
  void midwayBetweenTwoTracksTheSignalsGiveTheGuessButNoCertainty() {
    Railway line = Railway.doubleLine().signal("south", 5000).signal("-north", 5000);
    for (String track : List.of("south", "-north")) {
      double towardsM = track.equals("south") ? 2.25 : -2.25;
      Ride ride =
          new Ride(line.route(track), 100, 20)
              .holds(60)
              .noise(0.2, 0.1, 1)
              .displaced(t -> 0, t -> towardsM);

      assertThat(Ride.tracks(ride.journey().route())).containsExactly(track);
      assertThat(ride.recorded()).allMatch(it -> it.status() == Status.AMBIGUOUS);
    }
  }

  @Test
  void aPhoneThreeMetresOffStillShowsWhichLegWasTaken() {
    Ride ride =
        phone(new Ride(Railway.passingLoop().route("in", "main", "out"), 200, 20).holds(130));

    assertThat(Ride.tracks(ride.journey().route())).containsExactly("in", "main", "out");
    assertThat(ride.recorded()).allMatch(it -> it.status() == Status.OK);
  }

  @Test
  void aReceiverThatIsBetterThanItSaysTellsTwoTracksApart() {
    Ride ride =
        new Ride(Railway.doubleLine().route("north"), 100, 20).holds(120).noise(0.3, 0.4, 3);

    assertThat(ride.recorded())
        .allMatch(it -> it.status() == Status.OK && it.track().equals("north"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"main", "loop"})
  void threeMetresOfScatterAverageOut(String leg) {
    for (int seed = 1; seed <= 5; seed++) {
      Ride ride =
          new Ride(Railway.passingLoop().route("in", leg, "out"), 200, 15)
              .holds(170)
              .noise(3, 0, seed)
              .receiver(Gives.NOTHING);
      List<Sample> samples = ride.recorded();

      assertThat(Ride.tracks(ride.journey().route())).containsExactly("in", leg, "out");
      assertThat(samples.stream().filter(it -> it.status() == Status.OK))
          .hasSizeGreaterThan(samples.size() * 9 / 10);
    }
  }

  @Test
  void aTrainThatLeavesItsGivenRouteIsFoundOut() {
    Railway loop = Railway.passingLoop();
    List<Sample> samples =
        new Ride(loop.route("in", "loop", "out"), 800, 10)
            .holds(140)
            .through(Localizer.along(loop.route("in", "main", "out"), 0));

    assertThat(Ride.between(samples, 32, 115))
        .allMatch(it -> it.status() == Status.OFF_ROUTE && !it.estimate().navigation().reliable());
    assertThat(Ride.between(samples, 125, 140)).allMatch(it -> it.status() == Status.OK);
  }

  @Test
  void theRouteGoesOnBeyondTheLogUntilThereIsAChoice() {
    Railway loop = Railway.passingLoop();

    assertThat(Ride.tracks(new Ride(loop.route("in", "loop"), 900, 10).holds(40).journey().route()))
        .containsExactly("in", "loop", "out");
    assertThat(Ride.tracks(new Ride(loop.route("in"), 100, 10).holds(40).journey().route()))
        .containsExactly("in");
  }

  @Test
  void aConnectionThatTheMapLacksIsReported() {
    Railway real = Railway.doubleLine().track("a", 0, 0, 1000, 0, 1300, 60, 4000, 60);
    Railway mapped = new Railway().track("near", 0, 0, 4000, 0).track("far", 1300, 60, 4000, 60);
    List<Fix> fixes = new Ride(real.route("a"), 0, 20).holds(190).receiver(Gives.NOTHING).fixes();
    Journey journey = Journey.find(mapped.map(), fixes).orElseThrow();

    assertThat(journey.legs())
        .extracting(leg -> Ride.tracks(leg.route()))
        .containsExactly(List.of("near"), List.of("far"));
    assertThat(journey.warnings())
        .anyMatch(it -> it.contains("track far") && it.contains("missing connection"));
  }

  private static Ride phone(Ride ride) {
    return ride.noise(0.4, 0.3, 2).displaced(t -> 0, t -> 3);
  }
}
