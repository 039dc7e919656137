package lineside.localization;

import java.util.List;
import lineside.localization.Generation.Member;
import lineside.maps.DirectedTrack;

/**
 * What all hypotheses together say at one time: the best of them, with bounds that cover its
 * rivals.
 *
 * @param boundM the bound of the error along the track
 * @param trackChance the probability that the train is on the best one's way
 * @param axisChance the share of that in which it faces the same way too
 */
record Belief(
    Hypothesis best, Motion motion, double boundM, double trackChance, double axisChance) {
  /** 3.3 deviations hold 99.9 % of a normal distribution; the rest is margin for the model. */
  private static final double BOUND_SIGMAS = 3.7;

  /** However many fixes agree, this share of one fix's error may be common to them all. */
  private static final double COMMON_SHARE = 0.7;

  private static final double MIN_CHANCE = 3e-4;

  /** A rival this near to the best one's way, by rail, is on the same way. */
  private static final double SPAN_M = 50;

  private static final double MAX_SPAN_M = 1000;

  static Belief at(double timeS, Tracker tracker, Ways ways) {
    List<Hypothesis> all = tracker.members().stream().map(Member::hypothesis).toList();
    Hypothesis best = all.get(0);
    for (Hypothesis it : all) {
      best = it.weight() > best.weight() ? it : best;
    }
    double aheadS = timeS - tracker.timeS();
    Motion motion = best.motion().after(aheadS);
    double atM = motion.distanceM();
    double boundM = BOUND_SIGMAS * deviationM(best, motion);
    double spanM = Math.min(MAX_SPAN_M, SPAN_M + boundM);
    Stretch way = Stretch.through(best.place().step, atM - spanM, atM + spanM, ways);
    double total = 0;
    double onWay = 0;
    double sameAxis = 0;
    for (Hypothesis it : all) {
      double chance = Math.exp(it.weight() - best.weight());
      // Where the best has lost the fixes, one that has them may be right however unlikely so far.
      boolean challenger = best.credit().trust() != Trust.SOUND && it.credit().hasRunOfSoundFixes();
      if (chance < MIN_CHANCE && !challenger) {
        continue;
      }
      total += chance;
      Motion other = it.motion().after(aheadS);
      double otherM = other.distanceM();
      Step step = Stretch.through(it.place().step, otherM, otherM, ways).stepAt(otherM);
      DirectedTrack track = step.track;
      for (Step own : way.steps()) {
        if (own.track.track().equals(track.track())) {
          boolean same = own.track.equals(track);
          double travelledM = otherM - step.startM;
          double apartM =
              Math.abs(own.startM + (same ? travelledM : track.lengthM() - travelledM) - atM);
          // An unlikely rival needs fewer of its own deviations covered for the same risk.
          double sigmas = Math.sqrt(2 * Math.log(Math.max(1, chance / MIN_CHANCE))) - 0.5;
          if (way.steps().stream().filter(s -> s.track.equals(own.track)).count() == 1) {
            boundM = Math.max(boundM, apartM + Math.max(0, sigmas) * deviationM(it, other));
          }
          onWay += chance;
          sameAxis += same ? chance : 0;
          break;
        }
      }
    }
    return new Belief(best, motion, boundM, onWay / total, sameAxis / onWay);
  }

  private static double deviationM(Hypothesis hypothesis, Motion motion) {
    Credit credit = hypothesis.credit();
    double filterM = Math.max(motion.distanceDeviationM(), COMMON_SHARE * credit.errorM());
    double mapM = Sideways.mapErrorM(hypothesis.place().step.track.track());
    return Math.sqrt(filterM * filterM + mapM * mapM + credit.hiddenM() * credit.hiddenM());
  }
}
