package lineside.per.internal.rails;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import lineside.per.internal.camera.Camera;
import lineside.per.internal.picture.Picture;
import lineside.signalling.geo.Pose;

/**
 * Aligns one camera's pictures with the map, in the order of their times. It follows the rails from
 * where the last picture had them, and searches afresh when they are lost and every few seconds, so
 * that a wrong lock cannot last.
 */
public final class RailAligner {
  private static final double SEARCH_EVERY_S = 2;
  private static final double SEARCH_WHEN_LOST_EVERY_S = 0.2;
  private static final double SEED_LASTS_S = 1.5;

  /** A switch takes seconds to come near, so plain track is not scanned for one in each picture. */
  private static final double FORKS_EVERY_S = 0.19;

  /** After a switch's other leg was seen, it is looked for in every picture for this long. */
  private static final double FORK_LASTS_S = 3;

  /** A map that ends nearer than this is continued by a guess. */
  private static final double MIN_MAPPED_M = 40;

  /** By how much a looser map must explain the picture better to discredit a surveyed one. */
  private static final double DISCREDITING_SCORE = 15;

  private static final double DISCREDIT_LASTS_S = 10;

  /** The log odds against the camera having jumped since the last picture. */
  private static final double STEADY_MERIT = 3;

  /** A pair that contradicts the best is followed too, until the log odds against it are these. */
  private static final double HOPELESS_MERIT = 10;

  private final Rig rig;
  private final Greys copy = new Greys();
  private List<Seed> followed = List.of();
  private double seededAtS = Double.NEGATIVE_INFINITY;
  private double searchedAtS = Double.NEGATIVE_INFINITY;
  private double forksSoughtAtS = Double.NEGATIVE_INFINITY;
  private double forkSeenAtS = Double.NEGATIVE_INFINITY;
  private double discreditedAtS = Double.NEGATIVE_INFINITY;

  /** For a camera whose lens fits the pictures, so far behind the front end of its cab. */
  public RailAligner(Camera camera, double behindFrontM) {
    this(new Rig(camera, behindFrontM, 0.18, 0.05));
  }

  private RailAligner(Rig rig) {
    this.rig = rig;
  }

  /** For a camera whose height and place across the cab are only guessed, as in calibration. */
  public static RailAligner withGuessedPlace(Camera camera) {
    return new RailAligner(new Rig(camera, 0, 0.5, 0.2));
  }

  /** Computes the tables that all aligners share, which otherwise delays the first picture. */
  public static void prepare() {
    ShapeError.SURVEYED_PLAN.at(0);
  }

  /** The view that pose and mount alone give. */
  public View predict(Pose pose, TrackAhead track) {
    return new View(Fit.of(new Prior(rig, pose, track, track.survey())), 0, 0);
  }

  /** The view of a picture, with the pose at that picture's time. */
  public View align(Picture picture, Pose pose, TrackAhead track) {
    if (picture.width() != rig.camera().lens().width()
        || picture.height() != rig.camera().lens().height()) {
      throw new IllegalArgumentException("the lens is for pictures of another size");
    }
    double timeS = picture.timeS();
    Prior prior = new Prior(rig, pose, track, track.survey());
    if (prior.survey() == Survey.SURVEYED
        && (within(discreditedAtS, DISCREDIT_LASTS_S, timeS)
            || prior.mappedAheadM() < MIN_MAPPED_M)) {
      prior = prior.with(Survey.SKETCHED);
    }
    List<Trace> traces = prior.onTrack() ? find(copy.of(picture.luma()), prior, timeS) : List.of();
    if (traces.isEmpty()) {
      return new View(Fit.of(prior), 0, 0);
    }
    Trace best = traces.get(0);
    Stream<Trace> rival =
        traces.stream()
            .filter(other -> best.merit() - other.merit() < HOPELESS_MERIT)
            .filter(best::contradicts)
            .limit(1);
    followed = Stream.concat(Stream.of(best), rival).map(Trace::seed).toList();
    seededAtS = timeS;
    Fit doubted = traces.stream().reduce(Trace::doubting).orElseThrow().fit();
    return new View(doubted, best.seenFromM(), best.seenToM());
  }

  /** The pairs of rails in the picture, the best first. */
  private List<Trace> find(Greys greys, Prior prior, double timeS) {
    List<Seed> seeds = new ArrayList<>();
    if (within(seededAtS, SEED_LASTS_S, timeS)) {
      followed.forEach(seed -> seeds.add(seed.after(timeS - seededAtS)));
    }
    List<Trace> traces = traces(greys, prior, seeds);
    Optional<Trace> steady = traces.stream().findFirst();
    if (within(searchedAtS, traces.isEmpty() ? SEARCH_WHEN_LOST_EVERY_S : SEARCH_EVERY_S, timeS)) {
      boolean plain =
          within(forksSoughtAtS, FORKS_EVERY_S, timeS) && !within(forkSeenAtS, FORK_LASTS_S, timeS);
      return plain
          ? traces.stream().sorted(order(steady)).toList()
          : ranked(greys, traces, steady, timeS);
    }
    searchedAtS = timeS;
    List<Seed> found = RailSearch.seeds(greys, prior);
    seeds.addAll(found);
    traces.addAll(traces(greys, prior, found));
    List<Trace> ranked = ranked(greys, traces, steady, timeS);
    if (prior.survey() != Survey.SURVEYED) {
      return ranked;
    }
    List<Seed> again = ranked.isEmpty() ? seeds : List.of(ranked.get(0).seed());
    List<Trace> loose =
        ranked(greys, traces(greys, prior.with(Survey.SKETCHED), again), Optional.empty(), timeS);
    double needed = ranked.isEmpty() ? 0 : ranked.get(0).score() + DISCREDITING_SCORE;
    if (!loose.isEmpty() && loose.get(0).score() > needed) {
      discreditedAtS = timeS;
      return loose;
    }
    return ranked;
  }

  private static boolean within(double fromS, double durationS, double timeS) {
    return timeS >= fromS && timeS < fromS + durationS;
  }

  private static List<Trace> traces(Greys greys, Prior prior, List<Seed> seeds) {
    List<Trace> traces = new ArrayList<>();
    seeds.forEach(each -> Tracer.trace(greys, prior, each).ifPresent(traces::add));
    return traces;
  }

  /** The traces, and the other legs of switches on the best ones; the likeliest first. */
  private List<Trace> ranked(
      Greys greys, List<Trace> traces, Optional<Trace> steady, double timeS) {
    Comparator<Trace> order = order(steady);
    List<Trace> legs =
        Stream.of(Shade.values())
            .flatMap(
                shade -> traces.stream().filter(each -> each.shade() == shade).min(order).stream())
            .flatMap(best -> Forks.legs(greys, best).stream())
            .toList();
    forksSoughtAtS = timeS;
    forkSeenAtS = legs.isEmpty() ? forkSeenAtS : timeS;
    return Stream.concat(traces.stream(), legs.stream()).sorted(order).toList();
  }

  private static Comparator<Trace> order(Optional<Trace> steady) {
    ToDoubleFunction<Trace> jump =
        trace -> steady.filter(trace::contradicts).isPresent() ? STEADY_MERIT : 0;
    return Comparator.comparingDouble(trace -> jump.applyAsDouble(trace) - trace.merit());
  }
}
