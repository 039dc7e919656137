package lineside.datasets.scoring;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import lineside.datasets.Label;
import lineside.datasets.Shown;
import lineside.per.internal.lamps.SeenHead;
import lineside.per.internal.lamps.SeenLamp;
import lineside.signalling.internal.frame.Aspect;
import lineside.signalling.internal.frame.LampColour;

/** Judges the confident detections of a whole picture at one label. */
final class MapFreeReading {
  private static final Reading MISSED = Reading.unread("missed");

  private MapFreeReading() {}

  static Reading ofLamp(LampMatching.Match match) {
    List<SeenLamp> lamps = match.detections();
    if (lamps.isEmpty()) {
      return MISSED;
    }
    Outcome outcome =
        match.right() ? Outcome.RIGHT : match.wrongSide() ? Outcome.WRONG_SIDE : Outcome.SAFE_SIDE;
    return new Reading(outcome, name(colours(lamps)), score(lamps, outcome));
  }

  /** A frame without an aspect only has to be found. */
  static Reading ofOutline(Label label, List<SeenHead> heads) {
    return heads.stream()
        .filter(head -> CocoMatching.nearness(head.box(), label.box()) > 0)
        .findFirst()
        .map(head -> new Reading(Outcome.RIGHT, Detection.FRAME, head.score()))
        .orElse(MISSED);
  }

  static Reading ofFrame(Label label, Optional<Aspects> aspects, List<SeenLamp> lamps) {
    if (lamps.isEmpty()) {
      return MISSED;
    }
    List<LampColour> seen = colours(lamps);
    if (aspects.isPresent()) {
      Aspects known = aspects.get();
      if (known.accepted().stream().anyMatch(it -> Shown.coloursOf(it).equals(seen))) {
        return new Reading(Outcome.RIGHT, known.truth(), score(lamps, Outcome.RIGHT));
      }
      // Without a map the lamps have no places, so the most permissive aspect that fits is read.
      Optional<Aspect> other =
          known.type().aspects().stream()
              .filter(it -> Shown.coloursOf(it).equals(seen))
              .max(Comparator.comparing(known::allowsMore));
      if (other.isPresent()) {
        return known.misread(
            other.get(),
            score(lamps, known.allowsMore(other.get()) ? Outcome.WRONG_SIDE : Outcome.SAFE_SIDE));
      }
    }
    List<LampColour> truth = label.shown().colours();
    boolean right = aspects.isEmpty() && Shown.of(seen).colours().equals(truth);
    Outcome outcome =
        right
            ? Outcome.RIGHT
            : isLessRestrictive(seen, truth) ? Outcome.WRONG_SIDE : Outcome.SAFE_SIDE;
    return new Reading(outcome, name(seen), score(lamps, outcome));
  }

  static boolean isExposed(List<LampColour> truth) {
    return truth.contains(LampColour.RED) || truth.contains(LampColour.YELLOW);
  }

  static String name(List<LampColour> colours) {
    return colours.stream()
        .distinct()
        .map(it -> it.name().toLowerCase(Locale.ROOT))
        .collect(Collectors.joining("+"));
  }

  /** A colour that allows more was added, or one that restricts was lost beside it. */
  private static boolean isLessRestrictive(List<LampColour> seen, List<LampColour> truth) {
    for (LampColour strict : List.of(LampColour.RED, LampColour.YELLOW)) {
      for (LampColour lax : List.of(LampColour.YELLOW, LampColour.GREEN)) {
        boolean laxer = strict != lax && truth.contains(strict) && seen.contains(lax);
        if (laxer && (!truth.contains(lax) || !seen.contains(strict))) {
          return true;
        }
      }
    }
    return false;
  }

  private static List<LampColour> colours(List<SeenLamp> lamps) {
    return lamps.stream().map(SeenLamp::colour).sorted().toList();
  }

  /**
   * A right reading needs all its lamps; a wrong one lasts as long as any. Red is never withheld.
   */
  private static double score(List<SeenLamp> lamps, Outcome outcome) {
    DoubleStream scores =
        lamps.stream().filter(it -> it.colour() != LampColour.RED).mapToDouble(SeenLamp::score);
    return (outcome == Outcome.WRONG_SIDE ? scores.max() : scores.min()).orElse(1);
  }
}
