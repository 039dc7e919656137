package lineside.datasets;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import lineside.files.BadInputException;

/**
 * A picture's file with all its labels.
 *
 * @param id its number in COCO results: the dataset's own, if it has one
 * @param name its path within the dataset
 * @param labels in the units of the canvas; {@link #labelsIn} gives them in pixels
 * @param traits always with a video and an approach. Approaches that share a picture are one
 */
public record LabelledPicture(
    long id, String name, Path file, Canvas canvas, List<Label> labels, Map<Trait, String> traits) {
  /** The size of the picture that the boxes were drawn on. */
  public record Canvas(double width, double height) {
    /** Boxes are in pixels of the picture, whatever its size. */
    public static final Canvas UNSTATED = new Canvas(0, 0);

    /** Boxes are shares of the picture. */
    public static final Canvas UNIT = new Canvas(1, 1);

    static Canvas stated(double width, double height) {
      return width > 1 && height > 1 ? new Canvas(width, height) : UNSTATED;
    }
  }

  private static final double SAME_SHAPE = 0.02;

  /** Copies the collections. */
  public LabelledPicture {
    labels = List.copyOf(labels);
    traits = Trait.joined(traits, Map.of());
  }

  /** The pictures that depend on each other share this name. */
  public String approach() {
    return traits.getOrDefault(Trait.APPROACH, "");
  }

  /** The recording that it is from. */
  public String video() {
    return traits.getOrDefault(Trait.VIDEO, "");
  }

  /**
   * The labels in the pixels of the decoded picture. One of another shape than stated is refused.
   */
  public List<Label> labelsIn(int width, int height) {
    if (canvas.equals(Canvas.UNSTATED)) {
      return labels;
    }
    double scaleX = width / canvas.width();
    double scaleY = height / canvas.height();
    if (!canvas.equals(Canvas.UNIT) && Math.abs(scaleX / scaleY - 1) > SAME_SHAPE) {
      throw new BadInputException(
          file,
          "is %dx%d, but was labelled at %dx%d; it has been turned or cut since"
              .formatted(width, height, Math.round(canvas.width()), Math.round(canvas.height())));
    }
    return labels.stream()
        .map(
            it ->
                new Label(
                    it.kind(),
                    it.category(),
                    it.box().mapped(scaleX, scaleY, 0, 0),
                    it.shown(),
                    it.traits()))
        .toList();
  }
}
