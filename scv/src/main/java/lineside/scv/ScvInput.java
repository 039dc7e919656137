package lineside.scv;

import lineside.signalling.c26.ExpectedAspect;
import lineside.signalling.c39.ActiveCab;
import lineside.signalling.c39.DetectionReport;

/** What reaches the signal converter. */
public sealed interface ScvInput {
  /** From REP or Localization, in terms of the map. Only a {@link Journey} makes these. */
  non-sealed interface OnMap extends ScvInput {}

  /** From REP: it has no journey any more. */
  record JourneyLost() implements ScvInput {}

  /** From REP over C26. */
  record Expected(ExpectedAspect aspect) implements ScvInput {}

  /** From PER over C39. */
  record Perceived(DetectionReport report) implements ScvInput {}

  /**
   * From the on-board (TAURO 11.5.2, 12.1.4.2).
   *
   * @param trackProvedFree whether the train runs under an authority that proves the track free up
   *     to the signal, as in Full Supervision, and not on sight
   * @param authorityM how far ahead the movement authority ends; 0 if there is none, or it is not
   *     known
   */
  record TrainStatus(ActiveCab cab, boolean trackProvedFree, double authorityM)
      implements ScvInput {
    /** From an on-board that does not tell where its authority ends. */
    public TrainStatus(ActiveCab cab, boolean trackProvedFree) {
      this(cab, trackProvedFree, 0);
    }
  }

  /** From the driver: no vehicle stands between the train and the target signal (12.1.4.1). */
  record TrackAheadFree() implements ScvInput {}

  /** The converter is switched on or off. It is on when it is made. */
  record Power(boolean on) implements ScvInput {}

  /** Its surroundings have found a fault in it. Only switching off ends that state. */
  record Fault() implements ScvInput {}
}
