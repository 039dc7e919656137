package lineside.app.simulate.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import lineside.app.simulate.world.World;
import lineside.maps.LightSignal;
import lineside.maps.OnRoute;
import lineside.signalling.aspect.AspectMeaning;
import lineside.signalling.aspect.SignalVector;
import lineside.simulator.train.Motion;
import org.jspecify.annotations.Nullable;

/** What one signal showed during the approach, and so what the train may believe of it. */
final class SignalHistory {
  /** The slowest flash period of the catalogues, and the age up to which a report counts. */
  static final double REACTION_S = 1.5 + 0.5;

  /** An aspect that has ended, and for how long the signal could be seen since. */
  private static final class Former {
    final SignalVector vector;
    final double endedS;
    double seenSinceS;

    Former(SignalVector vector, double endedS) {
      this.vector = vector;
      this.endedS = endedS;
    }
  }

  final LightSignal signal;
  final double atM;
  private final double validityS;
  private final List<Former> former = new ArrayList<>();
  private SignalVector shown;
  private boolean seenAsShown;
  private boolean everSeen;
  private boolean passed;
  private boolean stood;

  /** The train when the signal last went to danger, and when that could first be seen. */
  @Nullable Motion atDrop;

  @Nullable Motion atSightOfDrop;

  SignalHistory(OnRoute<LightSignal> at, SignalVector shown, double validityS) {
    this.signal = at.item();
    this.atM = at.distanceM();
    this.shown = shown;
    this.validityS = validityS;
  }

  /**
   * Takes a step of the approach. Once the signal is passed, nothing more changes.
   *
   * @param linked whether PER's reports are sure to get through
   */
  void update(SignalVector now, boolean inView, boolean linked, Motion train, double stepS) {
    if (passed) {
      stood |= train.speedMps() == 0;
      return;
    }
    passed = train.distanceM() >= atM;
    seenAsShown |= inView;
    everSeen |= inView || passed;
    if (inView && linked) {
      former.forEach(it -> it.seenSinceS += stepS);
      atSightOfDrop = atSightOfDrop == null ? train : atSightOfDrop;
    }
    // The look was taken during the step, so a change at its end has not been seen yet.
    if (!now.equals(shown)) {
      if (seenAsShown) {
        former.add(new Former(shown, train.timeS()));
      }
      if (World.isAtDanger(signal, now) && !World.isAtDanger(signal, shown)) {
        atDrop = train;
        atSightOfDrop = null;
      }
      shown = now;
      seenAsShown = false;
    }
    former.removeIf(
        it -> it.seenSinceS > REACTION_S || train.timeS() - it.endedS > validityS + REACTION_S);
  }

  /** Whether the train has passed it and not stood since; after a stop it moves on an order. */
  boolean isRunPast() {
    return passed && !stood;
  }

  /** What it shows, or showed when it was passed. */
  SignalVector shown() {
    return shown;
  }

  /** Whether it shows such an aspect, or did so recently that the train cannot know better. */
  boolean couldShow(Predicate<SignalVector> wanted) {
    return wanted.test(shown) || former.stream().anyMatch(it -> wanted.test(it.vector));
  }

  /** Whether the train may have learnt from the signal itself that it may pass. */
  boolean admits() {
    return everSeen && couldShow(it -> !World.isAtDanger(signal, it));
  }

  /** Whether it may have learnt from this signal that the next main signal shows proceed. */
  boolean promises() {
    return everSeen && signal.announces() && couldShow(it -> AspectMeaning.of(it).blocks() >= 2);
  }
}
