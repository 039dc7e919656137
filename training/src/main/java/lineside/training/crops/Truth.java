package lineside.training.crops;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lineside.per.internal.lamps.Box;
import lineside.signalling.internal.frame.LampColour;

/** What a crop shows. Its lists are filled while the crop is drawn. */
public final class Truth {
  /** A lit lamp; the box is the square around its bright core. */
  public record LitLamp(LampColour colour, Box box) {}

  /** The lit lamps. */
  public final List<LitLamp> lamps = new ArrayList<>();

  /** The heads. */
  public final List<Box> heads = new ArrayList<>();

  /** Where there may or may not be a lit lamp. */
  public final List<Box> lampDoubts = new ArrayList<>();

  /** Where there may or may not be a head. */
  public final List<Box> headDoubts = new ArrayList<>();

  /** The same in a picture that is scaled, or mirrored by a negative scale, and then shifted. */
  public Truth mapped(double scaleX, double scaleY, double shiftX, double shiftY) {
    Function<Box, Box> map =
        box ->
            Box.around(
                box.centreX() * scaleX + shiftX,
                box.centreY() * scaleY + shiftY,
                box.width() * Math.abs(scaleX),
                box.height() * Math.abs(scaleY));
    var mapped = new Truth();
    lamps.forEach(lamp -> mapped.lamps.add(new LitLamp(lamp.colour(), map.apply(lamp.box()))));
    heads.forEach(head -> mapped.heads.add(map.apply(head)));
    lampDoubts.forEach(doubt -> mapped.lampDoubts.add(map.apply(doubt)));
    headDoubts.forEach(doubt -> mapped.headDoubts.add(map.apply(doubt)));
    return mapped;
  }

  void add(Truth other) {
    lamps.addAll(other.lamps);
    heads.addAll(other.heads);
    lampDoubts.addAll(other.lampDoubts);
    headDoubts.addAll(other.headDoubts);
  }

  /** Turns the lamps that meet the condition into doubts. */
  public void doubtLamps(Predicate<LitLamp> condition) {
    List<LitLamp> doubted = lamps.stream().filter(condition).toList();
    doubted.forEach(lamp -> lampDoubts.add(lamp.box().grown(3)));
    lamps.removeAll(doubted);
  }

  /** Turns the heads that meet the condition into doubts. */
  public void doubtHeads(Predicate<Box> condition) {
    heads.stream().filter(condition).forEach(head -> headDoubts.add(head.grown(2)));
    heads.removeIf(condition);
  }

  /** Whether anything drawn in the box would hide a lamp or a head. */
  boolean occupies(Box box) {
    return Stream.concat(heads.stream(), lamps.stream().map(lamp -> lamp.box().grown(3)))
        .anyMatch(other -> other.overlap(box) > 0);
  }
}
