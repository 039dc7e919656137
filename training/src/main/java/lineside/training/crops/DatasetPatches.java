package lineside.training.crops;

import static org.bytedeco.opencv.global.opencv_imgproc.INTER_AREA;
import static org.bytedeco.opencv.global.opencv_imgproc.resize;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import lineside.datasets.Label;
import lineside.datasets.LabelledPicture;
import lineside.files.BadInputException;
import lineside.per.internal.lamps.Box;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.video.Stills;
import lineside.signalling.internal.frame.LampColour;
import org.bytedeco.javacpp.PointerScope;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Rect;
import org.bytedeco.opencv.opencv_core.Size;

/**
 * Cuts a user's dataset into patches around its labels, and one more anywhere in each picture. A
 * dataset may be far larger than the memory, so only so many pictures are taken, evenly spread.
 */
final class DatasetPatches {
  private static final int MOST_PICTURES = 1500;
  private static final int MOST_LABELS_PER_PICTURE = 4;
  private static final int SIDE_PX = 256;

  /** A larger lamp is reduced to this, so that its head fits the patch. */
  private static final double LARGEST_LAMP_PX = 30;

  private DatasetPatches() {}

  /** The patches; a picture that cannot be read is warned of and left out. */
  static List<Photo> of(List<LabelledPicture> pictures, Consumer<String> warnings) {
    var dice = new Dice(0);
    List<Photo> patches = new ArrayList<>();
    int taken = Math.min(MOST_PICTURES, pictures.size());
    for (int i = 0; i < taken; i++) {
      LabelledPicture labelled = pictures.get((int) ((long) i * pictures.size() / taken));
      try (Picture picture = Stills.read(labelled.file());
          Mat bgr = picture.bgr()) {
        Truth truth = truth(bgr, labelled.labelsIn(bgr.cols(), bgr.rows()));
        truth.lamps.stream()
            .limit(MOST_LABELS_PER_PICTURE)
            .forEach(lamp -> patches.add(patch(bgr, truth, lamp.box())));
        patches.add(
            patch(
                bgr,
                truth,
                Box.around(dice.between(0, bgr.cols()), dice.between(0, bgr.rows()), 1, 1)));
      } catch (BadInputException e) {
        warnings.accept(e.getMessage());
      }
    }
    return patches;
  }

  private static Truth truth(Mat picture, List<Label> labels) {
    var truth = new Truth();
    // Few datasets label the heads that are dark or belong to other tracks.
    truth.headDoubts.add(new Box(0, 0, picture.cols(), picture.rows()));
    for (Label label : labels) {
      Box box = label.box();
      if (box.width() * box.height() == 0) {
        continue;
      }
      List<LampColour> colours = label.shown().colours();
      List<Truth.LitLamp> lamps =
          switch (label.kind()) {
            case LAMP ->
                label.colour().map(colour -> new Truth.LitLamp(colour, box)).stream().toList();
            case HEAD ->
                colours.stream()
                    .distinct()
                    .flatMap(
                        colour ->
                            ColourBlobs.lampIn(picture, box, colour)
                                .map(lamp -> new Truth.LitLamp(colour, lamp))
                                .stream())
                    .toList();
            case IGNORED -> List.of();
          };
      truth.lamps.addAll(lamps);
      if (lamps.isEmpty() || lamps.size() < colours.size()) {
        truth.lampDoubts.add(box);
      }
      if (label.kind() == Label.Kind.HEAD) {
        truth.heads.add(box);
      }
    }
    return truth;
  }

  private static Photo patch(Mat picture, Truth truth, Box around) {
    double scale = Math.min(1, LARGEST_LAMP_PX / around.longerSide());
    int width = (int) Math.min(picture.cols(), SIDE_PX / scale);
    int height = (int) Math.min(picture.rows(), SIDE_PX / scale);
    int left = (int) Math.max(0, Math.min(picture.cols() - width, around.centreX() - width / 2.0));
    int top = (int) Math.max(0, Math.min(picture.rows() - height, around.centreY() - height / 2.0));
    var patch = new Mat();
    try (var unused = new PointerScope()) {
      resize(
          new Mat(picture, new Rect(left, top, width, height)),
          patch,
          new Size((int) Math.ceil(width * scale), (int) Math.ceil(height * scale)),
          0,
          0,
          INTER_AREA);
    }
    double scaleX = (double) patch.cols() / width;
    double scaleY = (double) patch.rows() / height;
    Truth shown = truth.mapped(scaleX, scaleY, -left * scaleX, -top * scaleY);
    var whole = new Box(0, 0, patch.cols(), patch.rows());
    shown.doubtLamps(lamp -> !whole.contains(lamp.box().centreX(), lamp.box().centreY()));
    return new Photo(patch, shown);
  }
}
