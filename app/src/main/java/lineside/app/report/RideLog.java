package lineside.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lineside.app.pipeline.Cycle;
import lineside.app.pipeline.RunEvent;
import lineside.etcs.obu.Status;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.etcs.obu.monitoring.Display;
import lineside.etcs.obu.monitoring.Supervision;
import lineside.localization.Estimate;
import lineside.maps.OnRoute;
import lineside.maps.Route;
import lineside.maps.Vip;
import lineside.scv.ScvEvent;
import lineside.signalling.VirtualPoint;
import lineside.signalling.aspect.SignalVector;
import org.jspecify.annotations.Nullable;

/** What the report needs of a run, gathered cycle by cycle. It grows with the distance run. */
final class RideLog {
  /** A sample is kept after this distance, or this change of any speed. */
  private static final double SAMPLE_M = 20;

  private static final double SAMPLE_KMH = 1.5;
  private static final double KMH = 3.6;

  /** An event of supervision, with where the train was. */
  record Placed(RunEvent event, double runM) {}

  final List<Sample> samples = new ArrayList<>();
  final List<Placed> supervision = new ArrayList<>();
  private final List<SignalRow> rows = new ArrayList<>();
  private @Nullable Route route;
  private @Nullable Sample latest;
  private @Nullable SignalRow current;
  private double odometerM = Double.NaN;
  private double runM;
  private double targetM = Double.NaN;
  private double firstS = Double.NaN;
  private double lastS;

  void route(Route next) {
    route = next;
  }

  void add(Cycle cycle) {
    firstS = Double.isNaN(firstS) ? cycle.timeS() : firstS;
    lastS = cycle.timeS();
    cycle.estimate().ifPresent(estimate -> sample(cycle, estimate));
    cycle.converter().events().forEach(this::note);
    current = cycle.converter().target().map(this::rowOf).orElse(null);
    if (current != null) {
      cycle.abstention().ifPresent(current.abstentions::add);
    }
    targetM = distanceToTarget(cycle);
    for (RunEvent event : cycle.events()) {
      if (List.of("mode", "brake", "assumption").contains(event.type())) {
        supervision.add(new Placed(event, runM));
      }
    }
  }

  /** The signals that the train came near, in order. */
  List<SignalRow> signals() {
    return rows.stream().filter(SignalRow::wasApproached).toList();
  }

  void truth(String signal, SignalVector shown) {
    rows.stream().filter(row -> row.vip.id().equals(signal)).forEach(row -> row.shown = shown);
  }

  Optional<SignalRow> current() {
    return Optional.ofNullable(current);
  }

  /** The distance to the signal ahead; NaN if there is none. */
  double targetM() {
    return targetM;
  }

  Optional<Sample> latest() {
    return Optional.ofNullable(latest);
  }

  double runM() {
    return runM;
  }

  double durationS() {
    return Double.isNaN(firstS) ? 0 : lastS - firstS;
  }

  long count(String type, String field, String value) {
    return supervision.stream()
        .filter(it -> it.event().type().equals(type) && it.event().text(field).equals(value))
        .count();
  }

  /** Ends the chart at the last cycle. */
  void close() {
    latest().ifPresent(samples::add);
  }

  private double distanceToTarget(Cycle cycle) {
    double atM =
        cycle.estimate().map(it -> it.routeDistanceM().orElse(Double.NaN)).orElse(Double.NaN);
    return route == null || Double.isNaN(atM)
        ? Double.NaN
        : route.nextSignal(atM).map(OnRoute::distanceM).orElse(Double.NaN) - atM;
  }

  private void note(ScvEvent event) {
    if (event instanceof ScvEvent.AspectChanged change) {
      rowOf(change.vip()).aspects.add(change);
      rowOf(change.vip()).watchedAt(change.distanceM());
    } else if (event instanceof ScvEvent.SignalPassed passed) {
      SignalRow row = rowOf(passed.vip());
      row.passed = passed;
      row.passedRunM = runM;
      row.watchedAt(0);
    } else if (event instanceof ScvEvent.MessageSent sent
        && Vip.of(sent.vip()).signal().isPresent()) {
      // A main message follows the passing that ends its row.
      rows.stream()
          .filter(row -> row.vip.id().equals(sent.vip().id()))
          .reduce((earlier, later) -> later)
          .ifPresent(row -> row.messages.add(sent));
    }
  }

  private SignalRow rowOf(VirtualPoint vip) {
    for (SignalRow row : rows.subList(Math.max(0, rows.size() - 2), rows.size())) {
      if (row.passed == null && row.vip.id().equals(vip.id())) {
        return row;
      }
    }
    rows.add(new SignalRow(Vip.of(vip)));
    return rows.get(rows.size() - 1);
  }

  private void sample(Cycle cycle, Estimate estimate) {
    double nowM = estimate.odometry().distanceM();
    runM += Double.isNaN(odometerM) ? 0 : Math.abs(nowM - odometerM);
    odometerM = nowM;
    Optional<Status> status = cycle.status();
    Optional<Display> display = status.flatMap(Status::supervision).map(Supervision::display);
    Sample now =
        new Sample(
            cycle.timeS(),
            runM,
            estimate.pose().position().latitudeDeg(),
            estimate.pose().position().longitudeDeg(),
            KMH * Math.abs(estimate.odometry().speedMps()),
            KMH * display.map(Display::permittedMps).orElse(Double.NaN),
            KMH * display.map(Display::interventionMps).orElse(Double.NaN),
            status.map(it -> it.distanceToEndM().orElse(Double.NaN)).orElse(Double.NaN),
            status.map(it -> it.mode().name()).orElse(""),
            status.map(it -> it.brake().command()).orElse(BrakeCommand.NONE));
    Sample kept = samples.isEmpty() ? null : samples.get(samples.size() - 1);
    if (kept == null || differs(kept, now)) {
      // A limit that jumps must be drawn as a step, and not as a slope from the last sample.
      if (latest != null && !latest.equals(kept) && differs(latest, now)) {
        samples.add(latest);
      }
      samples.add(now);
    }
    latest = now;
  }

  private static boolean differs(Sample a, Sample b) {
    return b.runM() - a.runM() >= SAMPLE_M
        || Math.abs(b.speedKmh() - a.speedKmh()) >= SAMPLE_KMH
        || Math.abs(b.permittedKmh() - a.permittedKmh()) >= SAMPLE_KMH
        || Math.abs(b.interventionKmh() - a.interventionKmh()) >= SAMPLE_KMH
        || !b.mode().equals(a.mode())
        || b.brake() != a.brake();
  }
}
