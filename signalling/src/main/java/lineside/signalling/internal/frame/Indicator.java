package lineside.signalling.internal.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.aspect.VectorByte;

/**
 * A display of lit digits or a letter that fills its frame.
 *
 * @param shows the byte of the vector that it sets
 */
public record Indicator(VectorByte shows, LampColour colour) {
  /** The name of the aspect in which the display is unlit. */
  public static final String DARK = "dark";

  /** Whether it shows a number from 1 to 16, and not a letter. */
  public boolean showsDigits() {
    return shows == VectorByte.SPEED || shows == VectorByte.SPEED_ANNOUNCEMENT;
  }

  /** The text that stands for this indicator's byte of the vector; empty if that is not lit. */
  public Optional<String> text(SignalVector vector) {
    int code = vector.get(shows);
    if (code < 1 || code > highest()) {
      return Optional.empty();
    }
    return Optional.of(showsDigits() ? Integer.toString(code) : Character.toString('@' + code));
  }

  /** Dark, then each text that it can show, named by that text. */
  List<Aspect> aspects() {
    List<Aspect> aspects = new ArrayList<>();
    aspects.add(new Aspect(DARK, SignalVector.DARK, List.of(), List.of()));
    for (int code = 1; code <= highest(); code++) {
      SignalVector vector = SignalVector.DARK.with(shows, code);
      aspects.add(new Aspect(text(vector).orElseThrow(), vector, List.of(), List.of()));
    }
    return aspects;
  }

  private int highest() {
    return showsDigits() ? 16 : 26;
  }
}
