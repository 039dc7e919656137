package lineside.datasets;

import java.util.List;
import lineside.per.internal.decoding.Patterns;
import lineside.signalling.internal.frame.Aspect;
import lineside.signalling.internal.frame.FrameType;
import lineside.signalling.internal.frame.Lamp;
import lineside.signalling.internal.frame.LampColour;

/**
 * What a label says is lit.
 *
 * @param colours each lit colour once; none where the dataset gives no aspect
 * @param frameType its name in the catalogue, or empty
 * @param aspects of that type: the one meant, then any that the label does not tell from it
 */
public record Shown(List<LampColour> colours, String frameType, List<String> aspects) {
  /** Of a frame that is only to be found, or of an ignore region. */
  public static final Shown NOTHING = new Shown(List.of(), "", List.of());

  /** Copies the lists, and puts the colours in their order. */
  public Shown {
    colours = colours.stream().distinct().sorted().toList();
    aspects = List.copyOf(aspects);
  }

  /** These colours, on a frame of no known type. */
  public static Shown of(List<LampColour> colours) {
    return new Shown(colours, "", List.of());
  }

  /** The first of these aspects, or one that looks like it. */
  static Shown of(FrameType type, List<Aspect> aspects) {
    return new Shown(
        coloursOf(aspects.get(0)), type.name(), aspects.stream().map(Aspect::name).toList());
  }

  /** The colour of each lamp of an aspect, in the colours' order. */
  public static List<LampColour> coloursOf(Aspect aspect) {
    return Patterns.bright(aspect).stream().map(Lamp::colour).sorted().toList();
  }
}
