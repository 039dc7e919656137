package lineside.per.internal.camera;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import lineside.files.Node;

/** A lens from the matrices that all camera files share. */
final class LensNodes {
  private static final int MAX_SIDE_PX = 65_535;
  private static final List<Integer> BROWN_COUNTS = List.of(0, 4, 5, 8, 12);

  private LensNodes() {}

  /** The camera matrix is 3x3, or 3x4 with an empty last column. */
  static Lens lens(Node widthPx, Node heightPx, Node matrix, Distortion distortion) {
    double[] m = numbers(matrix);
    if (m.length != 9 && m.length != 12) {
      throw matrix.error("has " + m.length + " numbers; expected fx, 0, cx, 0, fy, cy, 0, 0, 1");
    }
    int row = m.length / 3;
    if (m[2 * row] != 0 || m[2 * row + 1] != 0 || m[2 * row + 2] != 1) {
      throw matrix.error("its last row is not 0, 0, 1; give the matrix row by row");
    }
    int width = widthPx.integerIn(16, MAX_SIDE_PX);
    int height = heightPx.integerIn(16, MAX_SIDE_PX);
    if (Math.min(m[0], m[row + 1]) < 0.1 * Math.min(width, height)) {
      throw matrix.error("its focal length is too small; give it in pixels, not millimetres");
    }
    if (Math.abs(m[1]) > 0.005 * m[0]) {
      throw matrix.error("has a skew; calibrate without one");
    }
    Lens lens = new Lens(width, height, m[0], m[row + 1], m[2], m[row + 2], distortion);
    if (!lens.sees(new Pixel(lens.cx(), lens.cy()))) {
      throw matrix.error("its centre lies outside the picture; check the width and the height");
    }
    return lens;
  }

  static Distortion distortion(Distortion.Model model, Node coefficients) {
    double[] k = coefficients.isPresent() ? numbers(coefficients) : new double[0];
    int most = model == Distortion.Model.FISHEYE ? 4 : 12;
    // OpenCV pads with zeros for the terms that were not fitted.
    if (k.length > most && Arrays.stream(k, most, k.length).allMatch(value -> value == 0)) {
      k = Arrays.copyOf(k, most);
    }
    if (k.length > most || !BROWN_COUNTS.contains(k.length)) {
      throw coefficients.error(
          "has " + k.length + " numbers; expected " + (most == 4 ? "4" : "4, 5, 8 or 12"));
    }
    return new Distortion(model, k);
  }

  /** A matrix is a list, a list of rows, or a group with {@code data}. */
  static double[] numbers(Node matrix) {
    return (matrix.isObject() ? matrix.get("data") : matrix)
        .items().stream()
            .flatMap(item -> item.isList() ? item.items().stream() : Stream.of(item))
            .mapToDouble(Node::number)
            .toArray();
  }
}
