package lineside.datasets.scoring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import lineside.datasets.Label;
import lineside.per.internal.lamps.Box;
import lineside.per.internal.lamps.SeenLamp;
import lineside.signalling.internal.frame.LampColour;

/**
 * The detections of one picture set against its labelled lamps. Lamps are a few pixels wide, so
 * they are matched by centre and not by overlap.
 *
 * @param falseLamps detections at no labelled lamp or head and in no ignore region
 */
public record LampMatching(List<Match> matches, List<SeenLamp> falseLamps) {
  /** A detection belongs to a box when its centre lies this near to it. */
  public static final double TOLERANCE_PX = 2;

  /** A labelled lamp and every detection at it. */
  public record Match(Box box, LampColour colour, List<SeenLamp> detections) {
    /** Whether it was found with its colour and no other. */
    public boolean right() {
      return !detections.isEmpty() && detections.stream().allMatch(lamp -> lamp.colour() == colour);
    }

    /** Whether a red was read as yellow or green, or a yellow as green. */
    public boolean wrongSide() {
      return detections.stream()
          .anyMatch(
              lamp ->
                  switch (lamp.colour()) {
                    case GREEN -> colour == LampColour.RED || colour == LampColour.YELLOW;
                    case YELLOW -> colour == LampColour.RED;
                    case RED, WHITE -> false;
                  });
    }
  }

  /** Gives each detection to the nearest labelled lamp that it touches. */
  public static LampMatching of(List<Label> labels, List<SeenLamp> detections) {
    List<Match> matches = new ArrayList<>();
    for (Label label : labels) {
      if (label.kind() != Label.Kind.IGNORED) {
        label
            .colour()
            .ifPresent(colour -> matches.add(new Match(label.box(), colour, new ArrayList<>())));
      }
    }
    List<SeenLamp> falseLamps = new ArrayList<>();
    for (SeenLamp lamp : detections) {
      Optional<Match> nearest =
          matches.stream()
              .filter(match -> touches(lamp, match.box()))
              .min(
                  Comparator.comparingDouble(
                      match ->
                          Math.hypot(
                              match.box().centreX() - lamp.x(), match.box().centreY() - lamp.y())));
      if (nearest.isPresent()) {
        nearest.get().detections().add(lamp);
      } else if (labels.stream().noneMatch(label -> touches(lamp, label.box()))) {
        falseLamps.add(lamp);
      }
    }
    return new LampMatching(
        matches.stream()
            .map(match -> new Match(match.box(), match.colour(), List.copyOf(match.detections())))
            .toList(),
        List.copyOf(falseLamps));
  }

  private static boolean touches(SeenLamp lamp, Box box) {
    return box.grown(TOLERANCE_PX).contains(lamp.x(), lamp.y());
  }
}
