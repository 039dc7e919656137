package lineside.per.rails;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import lineside.per.camera.Camera;
import lineside.per.picture.Luma;
import lineside.per.picture.Picture;
import lineside.signalling.geo.Pose;
import org.jspecify.annotations.Nullable;

/**
 * Aligns one camera's pictures with the map, in the order of their times. It follows the rails from
 * where the last picture had them, and searches afresh when they are lost and every few seconds, so
 * that a wrong lock cannot last.
 */
public final class RailAligner {
  private static final double SEARCH_EVERY_S = 2;
  private static final double SEARCH_WHEN_LOST_EVERY_S = 0.2;
  private static final double SEED_LASTS_S = 1.5;

  /** A map that ends nearer than this is continued by a guess. */
  private static final double MIN_MAPPED_M = 40;

  /** By how much a looser map must explain the picture better to discredit a surveyed one. */
  private static final double DISCREDITING_SCORE = 15;

  private static final double DISCREDIT_LASTS_S = 10;

  private final Rig rig;
  private @Nullable Seed seed;
  private double seededAtS = Double.NEGATIVE_INFINITY;
  private double searchedAtS = Double.NEGATIVE_INFINITY;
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

  /** The view that pose and mount alone give. */
  public View predict(Pose pose, TrackAhead track) {
    return new View(Fit.of(new Prior(rig, pose, track, track.survey())), 0);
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
    Optional<Trace> trace = prior.onTrack() ? find(picture.luma(), prior, timeS) : Optional.empty();
    if (trace.isEmpty()) {
      return new View(Fit.of(prior), 0);
    }
    seed = trace.get().seed();
    seededAtS = timeS;
    return new View(trace.get().fit(), trace.get().seenToM());
  }

  private Optional<Trace> find(Luma luma, Prior prior, double timeS) {
    List<Seed> seeds = new ArrayList<>();
    if (seed != null && within(seededAtS, SEED_LASTS_S, timeS)) {
      seeds.add(seed.after(timeS - seededAtS));
    }
    List<Trace> traces = traces(luma, prior, seeds);
    if (within(searchedAtS, traces.isEmpty() ? SEARCH_WHEN_LOST_EVERY_S : SEARCH_EVERY_S, timeS)) {
      return best(traces);
    }
    searchedAtS = timeS;
    List<Seed> found = RailSearch.seeds(luma, prior);
    traces.addAll(traces(luma, prior, found));
    Optional<Trace> best = best(traces);
    if (prior.survey() != Survey.SURVEYED) {
      return best;
    }
    seeds.addAll(found);
    List<Seed> retried = best.map(trace -> List.of(trace.seed())).orElse(seeds);
    Optional<Trace> loose = best(traces(luma, prior.with(Survey.SKETCHED), retried));
    double needed = best.map(trace -> trace.score() + DISCREDITING_SCORE).orElse(0.0);
    if (loose.isPresent() && loose.get().score() > needed) {
      discreditedAtS = timeS;
      return loose;
    }
    return best;
  }

  private static boolean within(double fromS, double durationS, double timeS) {
    return timeS >= fromS && timeS < fromS + durationS;
  }

  private static List<Trace> traces(Luma luma, Prior prior, List<Seed> seeds) {
    List<Trace> traces = new ArrayList<>();
    seeds.forEach(each -> Tracer.trace(luma, prior, each).ifPresent(traces::add));
    return traces;
  }

  private static Optional<Trace> best(List<Trace> traces) {
    return traces.stream()
        .sorted(Comparator.comparingDouble(trace -> -trace.score()))
        .reduce(Trace::doubting);
  }
}
