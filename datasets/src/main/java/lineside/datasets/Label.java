package lineside.datasets;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import lineside.per.internal.lamps.Box;
import lineside.signalling.internal.frame.LampColour;

/**
 * One labelled box.
 *
 * @param category the dataset's own name for it
 */
public record Label(Kind kind, String category, Box box, Shown shown, Map<Trait, String> traits) {
  /** What the box encloses. */
  public enum Kind {
    /** One lit lamp. */
    LAMP,
    /** A whole head, or frame. */
    HEAD,
    /** A region where any detection is neither right nor wrong. */
    IGNORED
  }

  /** Copies the traits. */
  public Label {
    traits = Trait.joined(traits, Map.of());
  }

  /** A label that tells no more than one colour. */
  public Label(Kind kind, String category, Optional<LampColour> colour, Box box) {
    this(kind, category, box, Shown.of(colour.stream().toList()), Map.of());
  }

  /** The lit colour, if there is just one. */
  public Optional<LampColour> colour() {
    return shown.colours().size() == 1 ? Optional.of(shown.colours().get(0)) : Optional.empty();
  }

  /** The colour in a name such as {@code lamp_red}, unless the name holds none or several. */
  public static Optional<LampColour> colourIn(String name) {
    List<String> words = words(name.replaceAll("(?i)amber", "yellow"));
    List<LampColour> named =
        Arrays.stream(LampColour.values())
            .filter(colour -> words.contains(colour.name().toLowerCase(Locale.ROOT)))
            .toList();
    return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
  }

  static List<String> words(String name) {
    return List.of(
        name.replaceAll("([a-z])([A-Z])", "$1 $2").toLowerCase(Locale.ROOT).split("[^a-z]+", -1));
  }
}
