package lineside.per.internal.lamps;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import lineside.models.StoredModel;
import lineside.models.Tensor;
import lineside.signalling.internal.frame.LampColour;

/** A model's operating point, from its card: what is listed at all, and what is confident. */
final class Thresholds {
  /** Up to this diameter, specks that look like lamps are so many that more is asked of one. */
  private static final double SPECK_PX = 3.5;

  /** From this diameter on, a lamp needs only its colour's threshold. */
  private static final double PLAIN_PX = 4.5;

  /** From this diameter on, a doubtful warm patch is paint or sun. Little else has signal green. */
  private static final double NEAR_PX = 11;

  final double weak;
  final double head;
  private final double speck;
  private final double near;
  private final double redShare;
  private final double[] colours;

  private Thresholds(
      StoredModel model,
      String weak,
      String head,
      String speck,
      String near,
      Function<LampColour, String> colour) {
    this.weak = model.threshold(weak);
    this.head = model.threshold(head);
    this.speck = model.threshold(speck);
    this.near = model.threshold(near);
    this.redShare = model.threshold("red_share");
    this.colours = LampGrid.COLOURS.stream().map(colour).mapToDouble(model::threshold).toArray();
  }

  /** For one look at the place where the map expects a signal. */
  static Thresholds guided(StoredModel model) {
    return new Thresholds(model, "weak", "guided", "guided", "guided", colour -> "guided");
  }

  /** For the mean of several looks at something anywhere in a picture. */
  static Thresholds mapFree(StoredModel model) {
    return new Thresholds(
        model,
        "candidate",
        "head",
        "speck",
        "near",
        colour -> colour.name().toLowerCase(Locale.ROOT));
  }

  /** The lamp with these scores, in the order of {@link LampGrid#COLOURS}. */
  SeenLamp lamp(double x, double y, double diameterPx, double[] scores) {
    int best = Tensor.largest(scores);
    LampColour colour = LampGrid.COLOURS.get(best);
    double red = scores[LampGrid.COLOURS.indexOf(LampColour.RED)];
    double smallness = Math.max(0, Math.min(1, (PLAIN_PX - diameterPx) / (PLAIN_PX - SPECK_PX)));
    double needed = colours[best] + smallness * Math.max(0, speck - colours[best]);
    if (diameterPx >= NEAR_PX && colour != LampColour.GREEN) {
      needed = Math.max(needed, near);
    }
    // What may well be red is never passed as another colour.
    boolean clear = colour == LampColour.RED || red <= redShare * Arrays.stream(scores).sum();
    return new SeenLamp(
        colour, x, y, diameterPx, scores[best], red, clear && scores[best] >= needed);
  }
}
