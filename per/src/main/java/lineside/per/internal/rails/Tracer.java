package lineside.per.internal.rails;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import lineside.per.internal.camera.Pixel;
import org.jspecify.annotations.Nullable;

/**
 * Follows both rails from a seed outwards. Each sighting narrows the search at the next station.
 * Several courses are kept, so that a wiper, a check rail or a switch's other leg can be tried and
 * given up.
 */
final class Tracer {
  private static final int MAX_COURSES = 5;
  private static final double MAX_SCORE_BEHIND = 20;
  private static final double GATE_SIGMAS = 3.5;

  /** How often a rail that is there shows as a line. */
  private static final double SHOWS = 0.7;

  /** Above this strength lines count alike: the shinier leg of a switch is no likelier ours. */
  private static final double FULL_STRENGTH = 4;

  /** Sightings steer as if their variance were this much larger, lest a course slide off. */
  private static final double TEMPER = 4;

  private final Greys greys;
  private final Shade shade;
  private final Geometry start;
  private final List<Station> stations;
  private List<Course> courses;

  /** What a course expects in a strip. */
  @SuppressWarnings("ArrayRecordComponent") // A vector, never changed or compared.
  private record Forecast(
      Course course, double offsetPx, double variance, double temperedVariance, double[] gain) {}

  /** A course with one more sighting, or with none if the line is null. */
  private record Choice(Forecast from, Strip.@Nullable Line line, double score) {}

  private Tracer(Greys greys, Prior prior, Seed seed) {
    this.greys = greys;
    this.shade = seed.shade();
    Fit fit = Fit.of(Geometry.expected(prior), seed.sightings());
    start = fit.geometry();
    stations = Station.along(start);
    double[][] covariance =
        fit.loosened(Unknown.YAW, seed.shake()).loosened(Unknown.PITCH, seed.shake()).covariance();
    courses = List.of(new Course(new double[Unknown.STATE_SIZE], covariance, 0, null));
  }

  /** The rails near a seed, if there are any. */
  static Optional<Trace> trace(Greys greys, Prior prior, Seed seed) {
    Tracer tracer = new Tracer(greys, prior, seed);
    for (int i = 0; i < tracer.stations.size(); i++) {
      if (!(tracer.look(i, Side.LEFT) && tracer.look(i, Side.RIGHT))) {
        break;
      }
    }
    return Trace.of(tracer.start, tracer.stations, tracer.courses, seed.shade());
  }

  /** Extends the courses by one rail of one station; false once the rails could be mixed up. */
  private boolean look(int index, Side side) {
    Station station = stations.get(index);
    Locus locus = station.rail(side);
    Strip strip = strip(index, side);
    double pxPerM = Math.abs(Vectors.dot(strip.normal(), locus.right()));
    double maxGatePx = 0.6 * start.prior().track().railSpacingM() * pxPerM;
    double sigmaPx = 0.3 * strip.headPx();
    double[] row = locus.along(strip.normal());
    double basePx = Vectors.dot(strip.normal(), Vectors.minus(locus.pixel(), strip.centre()));
    List<Forecast> forecasts = new ArrayList<>();
    double fromPx = 0;
    double toPx = 0;
    for (Course course : courses) {
      double[] gain = Vectors.times(course.covariance(), row);
      double variance = Vectors.dot(row, gain) + sigmaPx * sigmaPx;
      double offsetPx = basePx + Vectors.dot(row, course.change());
      double gatePx = GATE_SIGMAS * Math.sqrt(variance);
      if (forecasts.isEmpty() && !(gatePx < maxGatePx) && course.last() != null) {
        return false;
      }
      forecasts.add(
          new Forecast(
              course, offsetPx, variance, variance + (TEMPER - 1) * sigmaPx * sigmaPx, gain));
      fromPx = Math.min(fromPx, offsetPx - Math.min(gatePx, maxGatePx));
      toPx = Math.max(toPx, offsetPx + Math.min(gatePx, maxGatePx));
    }
    List<Strip.Line> lines =
        strip.lines(greys, shade, Math.max(fromPx, -8 * pxPerM), Math.min(toPx, 8 * pxPerM));
    List<Course> next = new ArrayList<>();
    Locus further = stations.get(Math.min(stations.size() - 1, index + 5)).rail(side);
    double[] furtherRow = further.along(further.normal());
    List<Choice> choices = choices(forecasts, lines, strip.headPx());
    for (Choice choice : choices) {
      if (next.size() == MAX_COURSES
          || choice.score() < choices.get(0).score() - MAX_SCORE_BEHIND) {
        break;
      }
      double[] change = change(choice);
      if (next.stream().allMatch(kept -> differ(kept, change, row, furtherRow, strip.headPx()))) {
        next.add(course(choice, change, station, side, strip, sigmaPx));
      }
    }
    courses = next;
    return true;
  }

  /** The strip across the rail as the best course has it. */
  private Strip strip(int index, Side side) {
    double[] change = courses.get(0).change();
    Station station = stations.get(index);
    Locus locus = station.rail(side);
    Locus before = stations.get(Math.max(0, index - 1)).rail(side);
    Locus after = stations.get(Math.min(stations.size() - 1, index + 1)).rail(side);
    Pixel chord = Vectors.minus(after.after(change), before.after(change));
    double length = Math.sqrt(Vectors.dot(chord, chord));
    Pixel normal = length > 0 ? new Pixel(-chord.y() / length, chord.x() / length) : locus.normal();
    double headPx = Strip.headPx(Vectors.dot(normal, locus.right()));
    return new Strip(locus.after(change), normal, station.lengthPx(), headPx);
  }

  /** Every line that a course could take, and taking none; the best first. */
  private static List<Choice> choices(
      List<Forecast> forecasts, List<Strip.Line> lines, double headPx) {
    List<Choice> choices = new ArrayList<>();
    for (Forecast forecast : forecasts) {
      double score = forecast.course().score();
      // Before the first sighting a dashboard may hide the rails, which costs nothing.
      double missed = forecast.course().last() == null ? 0 : Math.log(1 - SHOWS);
      choices.add(new Choice(forecast, null, score + missed));
      for (Strip.Line line : lines) {
        double squared = Math.pow(line.offsetPx() - forecast.offsetPx(), 2) / forecast.variance();
        if (squared < GATE_SIGMAS * GATE_SIGMAS) {
          double asRail = SHOWS / Math.sqrt(2 * Math.PI * forecast.variance());
          double asClutter = Math.exp(-Math.min(line.strength(), FULL_STRENGTH)) / headPx;
          double gain = Math.log(asRail / asClutter) - squared / 2;
          choices.add(new Choice(forecast, line, score + gain));
        }
      }
    }
    choices.sort(Comparator.comparingDouble(choice -> -choice.score()));
    return choices;
  }

  private static double[] change(Choice choice) {
    Forecast from = choice.from();
    Strip.Line line = choice.line();
    return line == null
        ? from.course().change()
        : Vectors.plus(
            from.course().change(),
            (line.offsetPx() - from.offsetPx()) / from.temperedVariance(),
            from.gain());
  }

  private static boolean differ(
      Course kept, double[] change, double[] row, double[] furtherRow, double headPx) {
    double[] apart = Vectors.plus(change, -1, kept.change());
    return Math.abs(Vectors.dot(row, apart)) > headPx / 2
        || Math.abs(Vectors.dot(furtherRow, apart)) > headPx / 2;
  }

  private static Course course(
      Choice choice, double[] change, Station station, Side side, Strip strip, double sigmaPx) {
    Course before = choice.from().course();
    Strip.Line line = choice.line();
    if (line == null) {
      return new Course(change, before.covariance(), choice.score(), before.last());
    }
    double[][] covariance =
        Vectors.plusOuter(
            before.covariance(), -1 / choice.from().temperedVariance(), choice.from().gain());
    RailPixel sighting = new RailPixel(station.aheadM(), side, strip.at(line.offsetPx()), sigmaPx);
    return new Course(
        change,
        covariance,
        choice.score(),
        new Course.Step(
            sighting, choice.score() - before.score(), change, choice.score(), before.last()));
  }
}
