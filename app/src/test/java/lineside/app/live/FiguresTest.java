package lineside.app.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import lineside.app.link.vehicle.VehicleLink;
import lineside.app.live.health.Condition;
import lineside.app.live.health.Exposition;
import lineside.app.live.health.HealthWatch;
import lineside.app.live.health.Memory;
import lineside.app.live.health.Pace;
import lineside.app.live.health.Timings;
import lineside.app.live.health.Trouble;
import lineside.app.live.health.VehicleWatch;
import lineside.app.live.perception.Eye;
import lineside.app.live.perception.PictureTally;
import lineside.app.live.threads.Inbox;
import lineside.app.pipeline.RunEvent;
import lineside.per.internal.picture.Picture;
import org.bytedeco.opencv.global.opencv_core;
import org.bytedeco.opencv.opencv_core.Mat;
import org.junit.jupiter.api.Test;

/** The measures must not flatter. */
class FiguresTest {
  @Test
  void aDroppedPictureWaitsForTheResponseToANewerOne() {
    var tally = new PictureTally();
    try (Picture picture = Picture.ofBgr(1.08, new Mat(2, 2, opencv_core.CV_8UC3))) {
      tally.await(new Eye.Arrival(picture, 1.08, List.of(0.5, 1.0, 1.04)), 0.9, 1.09);
    }

    tally.settle(1.1);

    assertThat(tally.dropped).as("those since the request").hasValue(2);
    assertThat(tally.latencies.count()).isEqualTo(3);
    assertThat(tally.latencies.countWithin(PictureTally.GOAL_S)).isEqualTo(1);
    assertThat(tally.latencies.percentileMs(99).orElseThrow()).isCloseTo(100, within(0.1));
  }

  @Test
  void aLateCycleCountsForEveryBeatThatItMissedAndTheBeatKeepsItsPhase() {
    var pace = new Pace();
    pace.start(10);
    pace.served(10.001, 10.003);

    pace.served(10.17, 10.172);

    assertThat(pace.dueS()).isCloseTo(10.2, within(1e-9));
    assertThat(pace.missed()).isEqualTo(2);
    assertThat(pace.delays.count()).isEqualTo(4);
    assertThat(pace.delays.countWithin(Pace.HELD_S)).isEqualTo(1);
    assertThat(pace.condition(10.2).trouble()).contains(Trouble.CYCLE_LATE);
  }

  @Test
  void aDayOfMemoryReadingsStaysShortAndShowsALeak() {
    var memory = new Memory();

    for (int second = 0; second < 86_400; second++) {
      double mb = 400 + Math.min(second, 60) + second / 360.0;
      memory.sample(second, () -> OptionalDouble.of(mb));
    }

    assertThat(memory.samples()).hasSizeBetween(120, 240);
    assertThat(memory.growthMbPerHour().orElseThrow()).isCloseTo(10, within(0.01));
  }

  @Test
  void anOdometerThatFallsSilentShowsThoughTheLinkIsUp() {
    var heardS =
        Map.of(
            VehicleLink.Kind.ODOMETRY,
            5.0,
            VehicleLink.Kind.CAB,
            9.5,
            VehicleLink.Kind.BALISE,
            1.0);

    assertThat(VehicleWatch.condition(heardS, 6).trouble()).isEmpty();
    assertThat(VehicleWatch.condition(heardS, 10).text()).endsWith(": odometry");
  }

  @Test
  void aFullInboxKeepsTheNewestAndCountsTheRest() {
    var inbox = new Inbox<Integer>(3);

    IntStream.range(0, 5).forEach(inbox::add);

    assertThat(inbox.drain()).containsExactly(2, 3, 4);
    assertThat(inbox.lost()).isEqualTo(2);
  }

  @Test
  void metricsAreInPrometheusFormWithEachFamilyTogether() {
    var timings = new Timings();
    timings.add(0.004);
    timings.add(0.3);
    var text = new Exposition();

    text.counter("pictures", "Pictures.", 7, "result", "read");
    text.histogram("latency_seconds", "Latency.", timings);
    text.counter("pictures", "Pictures.", 1, "result", "late");

    assertThat(text.toString())
        .startsWith(
            """
            # HELP lineside_pictures_total Pictures.
            # TYPE lineside_pictures_total counter
            lineside_pictures_total{result="read"} 7
            lineside_pictures_total{result="late"} 1
            """)
        .contains(
            "lineside_latency_seconds_bucket{le=\"0.002\"} 0\n",
            "lineside_latency_seconds_bucket{le=\"0.25\"} 1\n",
            "lineside_latency_seconds_bucket{le=\"+Inf\"} 2\n",
            "lineside_latency_seconds_sum 0.30");
  }

  @Test
  void aFaultThatFlickersIsOneEventAndASensorMayTakeItsTimeAtTheStart() {
    var watch = new HealthWatch();
    watch.watch(
        nowS ->
            nowS < 3 || (nowS >= 10 && nowS < 14 && Math.round(10 * nowS) % 4 == 0)
                ? Condition.of("gnss", Trouble.GNSS_LOST)
                : Condition.ok("gnss"));

    List<RunEvent> events =
        IntStream.range(0, 200).mapToObj(i -> watch.look(i / 10.0)).flatMap(List::stream).toList();

    assertThat(events)
        .extracting(it -> Math.round(it.timeS()) + " " + it.text("state"))
        .containsExactly("10 failed", "15 ok");
  }
}
