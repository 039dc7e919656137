package lineside.app.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import lineside.app.logs.BaliseCsv;
import lineside.app.logs.ExpectedCsv;
import lineside.app.pipeline.LocalPerception;
import lineside.app.pipeline.Pipeline;
import lineside.app.report.Recorder;
import lineside.etcs.obu.train.TrainData;
import lineside.localization.OdometerSample;
import lineside.maps.Route;
import lineside.maps.engineering.Engineering;
import lineside.scv.ScvSettings;
import lineside.signalling.VirtualPoint;
import lineside.signalling.c26.ExpectedAspect;
import org.jspecify.annotations.Nullable;

/** Drives the pipeline from a recorded ride, cycle by cycle. */
final class RideReplay {
  /** Localization gets this much of the log before the video, to settle on. */
  private static final double LEAD_IN_S = 60;

  private final Ride ride;
  private final ShadowOnBoard shadow;
  private final Pipeline pipeline;
  private final Map<String, ExpectedCsv.Row> expected = new LinkedHashMap<>();
  private @Nullable Route route;

  RideReplay(Ride ride, LocalPerception perception, ScvSettings settings, TrainData train) {
    this.ride = ride;
    this.shadow = new ShadowOnBoard(train);
    this.pipeline =
        new Pipeline(
            ride.localizer(),
            perception,
            settings.withExpectedAspectsAt(new ExpectedCsv(ride.expected()).signals()),
            shadow);
  }

  /**
   * Plays the whole ride into the recorder.
   *
   * @param progress is told the time of each cycle
   */
  void play(Screening screening, Recorder recorder, Stopwatch watch, DoubleConsumer progress) {
    watch.enter(Stopwatch.Stage.CYCLE);
    double leadInS = ride.startS() - LEAD_IN_S;
    List<Feed<?>> sensors =
        List.of(
            new Feed<>(
                ride.fixes(),
                fix -> fix.secondsSince(ride.origin()),
                leadInS,
                fix -> pipeline.fix(fix.secondsSince(ride.origin()), fix)),
            new Feed<>(ride.odometry(), OdometerSample::timeS, leadInS, pipeline::odometer),
            new Feed<>(
                ride.balises(),
                BaliseCsv.Row::timeS,
                ride.startS(),
                row -> pipeline.toOnBoard(row.input())),
            new Feed<>(
                ride.expected(),
                ExpectedCsv.Row::timeS,
                Double.NEGATIVE_INFINITY,
                row -> expected.put(row.signal(), row)));
    // Fixes and odometer samples have to reach Localization side by side.
    for (double timeS = leadInS; timeS < ride.startS(); timeS += 0.5) {
      for (Feed<?> feed : sensors) {
        feed.until(timeS);
      }
    }
    screening.show(0, ride.startS());
    Optional<VirtualPoint> target = Optional.empty();
    long cycles = (long) Math.floor((ride.endS() - ride.startS()) / Pipeline.CYCLE_S + 1e-6);
    for (long cycle = 0; cycle <= cycles; cycle++) {
      double timeS = ride.startS() + cycle * Pipeline.CYCLE_S;
      watch.enter(Stopwatch.Stage.CYCLE);
      sensors.forEach(feed -> feed.until(timeS));
      follow(ride.routeAt().apply(timeS), recorder);
      target.ifPresent(vip -> expect(vip, timeS));
      var result = pipeline.cycle(timeS);
      target = result.converter().target();
      watch.enter(Stopwatch.Stage.OUTPUT);
      recorder.cycle(result);
      screening.show(timeS, timeS + Pipeline.CYCLE_S);
      progress.accept(timeS);
    }
  }

  /** The train did take this route, so its telegrams may rely on how the switches lay. */
  @SuppressWarnings("ReferenceEquality")
  private void follow(Route now, Recorder recorder) {
    if (now != route) {
      route = now;
      Route engineered = Engineering.forRoute(now);
      pipeline.journey(engineered);
      shadow.follow(engineered);
      recorder.route(engineered);
    }
  }

  /** Operational Execution repeats a row for as long as it holds. */
  private void expect(VirtualPoint vip, double timeS) {
    ExpectedCsv.Row row = expected.get(vip.id());
    if (row != null) {
      pipeline.expected(new ExpectedAspect(vip.nidVip(), timeS, row.vector(), row.safe()));
    }
  }
}
