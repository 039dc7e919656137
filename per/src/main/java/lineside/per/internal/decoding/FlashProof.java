package lineside.per.internal.decoding;

import java.util.ArrayList;
import java.util.List;
import lineside.per.Abstention;
import lineside.signalling.internal.frame.Aspect;
import lineside.signalling.internal.frame.FlashRate;
import lineside.signalling.internal.frame.Lamp;

/** Whether the latest sightings prove a flashing aspect: rate and duty are measured per lamp. */
final class FlashProof {
  /** A flashing lamp is on for about half its period; masts hide a lamp for far less. */
  private static final double MIN_DUTY = 0.33;

  private static final double MAX_DUTY = 0.7;

  /** A relay or timer keeps its period; a lamp that beats against the shutter drifts. */
  private static final double PERIOD_SCATTER = 0.12;

  private static final double MIN_STEADY_SHARE = 0.75;

  private FlashProof() {}

  /** Pictures further apart than this could miss a whole phase. */
  static double longestGapS(FlashRate rate) {
    return MIN_DUTY / rate.maxHz();
  }

  /** Why flashing is neither proved nor ruled out. */
  static Abstention undecided(List<Sighting> timeline, FlashRate rate) {
    List<Sighting> last = timeline.subList(Math.max(0, timeline.size() - 4), timeline.size());
    double spanS = last.get(last.size() - 1).timeS() - last.get(0).timeS();
    return spanS > (last.size() - 1) * longestGapS(rate)
        ? Abstention.FRAME_RATE_TOO_LOW
        : Abstention.FLASHING_UNDECIDED;
  }

  /** Whether each flashing lamp made so many whole periods, while the others stayed as they are. */
  static boolean holds(List<Sighting> timeline, Aspect aspect, FlashRate rate, int periods) {
    List<Sighting> run = unbrokenRun(timeline, aspect, rate, 2 * periods + 2);
    return undecided(timeline, rate) != Abstention.FRAME_RATE_TOO_LOW
        && aspect.flashing().stream().allMatch(lamp -> flashes(run, lamp, rate, periods))
        && aspect.steady().stream().allMatch(lamp -> isSteady(run, lamp));
  }

  /** The sound sightings, newest first, back over so many edges, to a gap or to a foreign lamp. */
  private static List<Sighting> unbrokenRun(
      List<Sighting> timeline, Aspect aspect, FlashRate rate, int edges) {
    List<Sighting> run = new ArrayList<>();
    Lamp first = aspect.flashing().get(0);
    int left = edges;
    double laterS = timeline.get(timeline.size() - 1).timeS();
    for (int i = timeline.size() - 1; i >= 0 && left > 0; i--) {
      Sighting sighting = timeline.get(i);
      // One lost picture may blur an edge, but cannot make a regular flash.
      if (laterS - sighting.timeS() > 2 * longestGapS(rate)
          || (sighting.isSound() && !sighting.lit().stream().allMatch(aspect::lights))) {
        break;
      }
      if (sighting.isSound()) {
        boolean edge =
            !run.isEmpty()
                && run.get(run.size() - 1).lit().contains(first) != sighting.lit().contains(first);
        left -= edge ? 1 : 0;
        run.add(sighting);
        laterS = sighting.timeS();
      }
    }
    return run;
  }

  private static boolean isSteady(List<Sighting> run, Lamp lamp) {
    return run.stream().filter(s -> s.lit().contains(lamp)).count()
        >= MIN_STEADY_SHARE * run.size();
  }

  private static boolean flashes(List<Sighting> run, Lamp lamp, FlashRate rate, int periods) {
    List<Double> edgesS = new ArrayList<>();
    double resolutionS = 0;
    for (int i = 1; i < run.size() && edgesS.size() <= 2 * periods; i++) {
      Sighting later = run.get(i - 1);
      Sighting earlier = run.get(i);
      if (later.lit().contains(lamp) != earlier.lit().contains(lamp)) {
        edgesS.add((later.timeS() + earlier.timeS()) / 2);
        resolutionS = Math.max(resolutionS, later.timeS() - earlier.timeS());
      }
    }
    if (edgesS.size() <= 2 * periods) {
      return false;
    }
    double spanS = edgesS.get(0) - edgesS.get(2 * periods);
    double periodS = spanS / periods;
    double slackS = resolutionS / periods;
    if (periodS < 1 / rate.maxHz() - slackS
        || periodS > 1 / rate.minHz() + slackS
        || run.get(0).timeS() - edgesS.get(0) > MAX_DUTY * periodS + resolutionS) {
      return false;
    }
    double firstPhasesS = 0;
    for (int i = 0; i + 2 < edgesS.size(); i++) {
      double ownS = edgesS.get(i) - edgesS.get(i + 2);
      if (Math.abs(ownS - periodS) > PERIOD_SCATTER * periodS + resolutionS) {
        return false;
      }
      firstPhasesS += i % 2 == 0 ? edgesS.get(i) - edgesS.get(i + 1) : 0;
    }
    // The phases before the newest edge are the opposite of what the lamp does now.
    double duty = run.get(0).lit().contains(lamp) ? 1 - firstPhasesS / spanS : firstPhasesS / spanS;
    return duty >= MIN_DUTY && duty <= MAX_DUTY;
  }
}
