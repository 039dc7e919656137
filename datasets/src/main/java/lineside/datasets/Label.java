package lineside.datasets;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lineside.per.lamps.Box;
import lineside.signalling.frame.LampColour;

/**
 * One labelled box.
 *
 * @param category the dataset's own name for it
 * @param colour the lamp colour that the name tells, if it tells one
 */
public record Label(Kind kind, String category, Optional<LampColour> colour, Box box) {
  /** What the box encloses. */
  public enum Kind {
    /** One lit lamp. */
    LAMP,
    /** A whole head that shows the colour somewhere. */
    HEAD,
    /** A region where any detection is neither right nor wrong. */
    IGNORED
  }

  /** The colour in a name such as {@code lamp_red}, unless the name holds none or several. */
  public static Optional<LampColour> colourIn(String name) {
    List<String> words =
        List.of(name.toLowerCase(Locale.ROOT).replace("amber", "yellow").split("[^a-z]+", -1));
    List<LampColour> named =
        Arrays.stream(LampColour.values())
            .filter(colour -> words.contains(colour.name().toLowerCase(Locale.ROOT)))
            .toList();
    return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
  }
}
