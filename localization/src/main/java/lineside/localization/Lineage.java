package lineside.localization;

import java.util.ArrayList;
import java.util.List;

/**
 * What a hypothesis held at one fix, and which hypotheses of the fix before led to it. Kept only
 * while a whole log is matched, to look back from its end. Two are equal only if they are the same.
 */
final class Lineage {
  /** A hypothesis of the fix before, and its share in this one's probability. */
  record Parent(Lineage lineage, double share, boolean jumped) {}

  final Fix fix;
  final Step step;
  final double distanceM;
  final int sense;
  final Trust trust;
  final boolean confirmed;

  /** The likeliest first; none at the first fix. */
  final List<Parent> parents = new ArrayList<>(1);

  Lineage(Hypothesis hypothesis, PreparedFix seen) {
    fix = seen.fix();
    step = hypothesis.place().step;
    distanceM = hypothesis.motion().distanceM();
    sense = hypothesis.sense();
    trust = hypothesis.credit().trust();
    confirmed = hypothesis.credit().isConfirmed(seen.timeS());
  }
}
