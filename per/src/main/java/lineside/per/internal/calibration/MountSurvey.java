package lineside.per.internal.calibration;

import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import lineside.per.internal.camera.Camera;
import lineside.per.internal.camera.Lens;
import lineside.per.internal.camera.Mount;
import lineside.per.internal.camera.Ray;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.rails.RailAligner;
import lineside.per.internal.rails.View;

/**
 * Finds the mount in pictures of a ride. The rails' vanishing point gives yaw and pitch, the angle
 * between them the height, uprights the roll, and then the rails' tilt the place across the cab.
 */
public final class MountSurvey {
  /** A guess that takes in any camera which looks roughly ahead from a cab. */
  public static final Mount ANY = new Mount(2.7, 0, 0, 0, 0, 18);

  static final int MIN_PICTURES = 5;

  /** Over 50 m of track: a radius of about 2000 m. */
  private static final double STRAIGHT_BEND_M = 0.16;

  /** A fit with this share of the height wrong took a platform's edge or a switch for a rail. */
  private static final double WRONG_HEIGHT = 0.12;

  private static final double MIN_UNCERTAINTY_DEG = 0.5;
  private static final double UNSEEN_UNCERTAINTY_DEG = 3;

  private record Sample(Mount mount, Ray ahead, double bendM, OptionalDouble rollDeg) {}

  private final Camera guess;
  private final UnmappedTrack track;
  private final List<Sample> samples = new ArrayList<>();
  private int pictures;

  /** Searches round a guess, as far as its uncertainty goes. */
  public MountSurvey(Lens lens, Mount guess, double gaugeM) {
    this.guess = new Camera(lens, guess);
    track = new UnmappedTrack(gaugeM);
  }

  /** Measures one picture, independently of the others. */
  public void add(Picture picture) {
    pictures++;
    View view = track.align(RailAligner.withGuessedPlace(guess), picture);
    if (view.railsFound()) {
      Lens lens = guess.lens();
      Ray ahead = lens.ray(view.vanishingPoint().orElseThrow());
      Mount mount = view.mount();
      samples.add(
          new Sample(mount, ahead, view.bendM(), Uprights.rollDeg(picture, lens, mount, ahead)));
    }
  }

  /** The mount, if a third of the pictures agree on one. */
  public Optional<MountEstimate> result() {
    if (samples.isEmpty()) {
      return Optional.empty();
    }
    double heightM = Quantiles.median(samples, sample -> sample.mount().heightM());
    List<Sample> agreeing =
        samples.stream()
            .filter(sample -> Math.abs(sample.mount().heightM() / heightM - 1) < WRONG_HEIGHT)
            .sorted(Comparator.comparingDouble(sample -> Math.abs(sample.bendM())))
            .toList();
    if (3 * agreeing.size() < pictures) {
      return Optional.empty();
    }
    int straight =
        (int) agreeing.stream().filter(each -> Math.abs(each.bendM()) < STRAIGHT_BEND_M).count();
    int used = Math.min(agreeing.size(), Math.max(straight, MIN_PICTURES));
    return Optional.of(estimate(agreeing.subList(0, used), straight));
  }

  private MountEstimate estimate(List<Sample> used, int straight) {
    List<Double> rolls =
        used.stream().flatMapToDouble(each -> each.rollDeg().stream()).boxed().toList();
    boolean upright = rolls.size() >= Math.min(used.size(), MIN_PICTURES);
    double rollDeg =
        upright ? Quantiles.median(rolls, roll -> roll) : guess.mount().rollClockwiseDeg();
    // A leaning tree or a canted stretch spoils a picture; the median of them is better.
    double rollSpreadDeg = upright ? Quantiles.spread(rolls, roll -> roll) : UNSEEN_UNCERTAINTY_DEG;
    double rollErrorDeg = upright ? rollSpreadDeg / 2 : rollSpreadDeg;
    List<Mount> mounts = used.stream().map(sample -> rolled(sample, rollDeg)).toList();
    double yawSpreadDeg = Quantiles.spread(mounts, Mount::yawRightDeg);
    double pitchSpreadDeg = Quantiles.spread(mounts, Mount::pitchUpDeg);
    double leastDeg = straight >= MIN_PICTURES ? MIN_UNCERTAINTY_DEG : UNSEEN_UNCERTAINTY_DEG;
    double uncertaintyDeg =
        Math.max(Math.max(leastDeg, rollErrorDeg), Math.max(yawSpreadDeg, pitchSpreadDeg));
    Mount mount =
        new Mount(
            rounded(Quantiles.median(mounts, Mount::heightM)),
            rounded(Quantiles.median(mounts, Mount::rightM)),
            rounded(Quantiles.median(mounts, Mount::yawRightDeg)),
            rounded(Quantiles.median(mounts, Mount::pitchUpDeg)),
            rounded(rollDeg),
            Math.min(Mount.MAX_UNCERTAINTY_DEG, Math.ceil(10 * uncertaintyDeg) / 10));
    return new MountEstimate(
        mount,
        pictures,
        samples.size(),
        straight,
        Quantiles.spread(mounts, Mount::heightM),
        Quantiles.spread(mounts, Mount::rightM),
        yawSpreadDeg,
        pitchSpreadDeg,
        upright ? OptionalDouble.of(rollSpreadDeg) : OptionalDouble.empty());
  }

  /** The mount with another roll that shows the rails in the same place. */
  private static Mount rolled(Sample sample, double rollDeg) {
    Mount seen = sample.mount();
    double roll = toRadians(rollDeg);
    double x = sample.ahead().right() * Math.cos(roll) - sample.ahead().down() * Math.sin(roll);
    double y = sample.ahead().right() * Math.sin(roll) + sample.ahead().down() * Math.cos(roll);
    double aside = Math.atan2(seen.rightM(), seen.heightM());
    double newAside = aside + roll - toRadians(seen.rollClockwiseDeg());
    // The rails keep the angle between them: gauge times cos(aside) over the distance.
    double distanceM =
        Math.hypot(seen.rightM(), seen.heightM()) * Math.cos(newAside) / Math.cos(aside);
    return new Mount(
        distanceM * Math.cos(newAside),
        distanceM * Math.sin(newAside),
        -toDegrees(Math.asin(x / Math.sqrt(1 + x * x + y * y))),
        toDegrees(Math.atan(y)),
        rollDeg,
        seen.uncertaintyDeg());
  }

  private static double rounded(double value) {
    return Math.round(100 * value) / 100.0;
  }
}
