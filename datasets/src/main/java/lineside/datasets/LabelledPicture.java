package lineside.datasets;

import java.nio.file.Path;
import java.util.List;

/** A picture's file with all its labels. */
public record LabelledPicture(Path file, List<Label> labels) {
  /** Copies the list. */
  public LabelledPicture {
    labels = List.copyOf(labels);
  }
}
