package lineside.simulator.render.paint;

import java.util.Arrays;
import lineside.simulator.render.Region;

/**
 * Pixels, and an anti-aliased polygon filler. Pixel (x, y) covers the square from (x, y) to (x + 1,
 * y + 1). Polygons add their exact, weighted area to a mask that {@link #fill} then paints, so
 * pieces of one shape join without a seam and a wire thinner than a pixel fades instead of
 * breaking.
 */
public final class Canvas {
  /** The ground is shaded once for up to this many pixels side by side. */
  public static final int GROUP = 4;

  private static final int FIRST_CAPACITY = 4096;

  /** The picture's width, rounded up to whole groups. */
  public final int width;

  public final int[] pixels;

  // The region being drawn; right and bottom are exclusive.
  private int left;
  private int top;
  private int right;
  private int bottom;

  // The mask: for each row, a linked list of the pixels that edges cross. Entry 0 ends a list.
  private final int[] heads;
  private int[] links = new int[FIRST_CAPACITY];
  private int[] columns = new int[FIRST_CAPACITY];
  private float[] rises = new float[FIRST_CAPACITY];
  private float[] areas = new float[FIRST_CAPACITY];
  private int entries = 1;

  // One row of the mask: each pixel's change of coverage from its left, and a bit where it has one.
  private final float[] steps;
  private final long[] marks;

  private int firstRow = Integer.MAX_VALUE;
  private int lastRow = -1;

  public Canvas(int pictureWidth, int height) {
    width = (pictureWidth + GROUP - 1) / GROUP * GROUP;
    pixels = new int[width * height];
    heads = new int[height];
    steps = new float[width + 2];
    marks = new long[steps.length / Long.SIZE + 1];
  }

  /** Sets the region to draw. Its sides move out to whole groups of pixels. */
  public void clip(Region region) {
    left = region.x() / GROUP * GROUP;
    top = region.y();
    right = (region.x() + region.width() + GROUP - 1) / GROUP * GROUP;
    bottom = top + region.height();
  }

  public int left() {
    return left;
  }

  public int top() {
    return top;
  }

  public int right() {
    return right;
  }

  public int bottom() {
    return bottom;
  }

  boolean touches(double x, double y, double radius) {
    return x + radius > left && x - radius < right && y + radius > top && y - radius < bottom;
  }

  /** Adds a simple polygon of either winding to the mask; a negative weight cuts a hole. */
  public void add(double[] xs, double[] ys, int count, double weight) {
    double area = 0;
    boolean reachesLeft = false;
    boolean reachesRight = false;
    for (int i = 0, j = count - 1; i < count; j = i++) {
      area += (xs[i] + xs[j]) * (ys[j] - ys[i]);
      reachesLeft |= xs[i] < right;
      reachesRight |= xs[i] > left;
    }
    if (reachesLeft && reachesRight) {
      for (int i = 0, j = count - 1; i < count; j = i++) {
        if (ys[j] < ys[i]) {
          edge(xs[j], ys[j], xs[i], ys[i], area > 0 ? weight : -weight);
        } else if (ys[j] > ys[i]) {
          edge(xs[i], ys[i], xs[j], ys[j], area > 0 ? -weight : weight);
        }
      }
    }
  }

  /** Paints the mask and clears it. */
  public void fill(int colour) {
    for (int y = firstRow; y <= lastRow; y++) {
      if (heads[y] != 0) {
        fillRow(y, colour);
        heads[y] = 0;
      }
    }
    entries = 1;
    firstRow = Integer.MAX_VALUE;
    lastRow = -1;
  }

  private void fillRow(int y, int colour) {
    int first = right;
    int last = left;
    for (int entry = heads[y]; entry != 0; entry = links[entry]) {
      int x = columns[entry];
      steps[x] += areas[entry];
      steps[x + 1] += rises[entry] - areas[entry];
      marks[x >> 6] |= 1L << x;
      marks[(x + 1) >> 6] |= 1L << (x + 1);
      first = Math.min(first, x);
      last = Math.max(last, x + 1);
    }
    int row = y * width;
    int from = first;
    float coverage = 0;
    for (int word = first >> 6; word <= last >> 6; word++) {
      for (long bits = marks[word]; bits != 0; bits &= bits - 1) {
        int x = (word << 6) + Long.numberOfTrailingZeros(bits);
        span(row + from, row + Math.min(x, right), colour, (int) (coverage * Rgb.FULL + 0.5f));
        coverage += steps[x];
        steps[x] = 0;
        from = x;
      }
      marks[word] = 0;
    }
  }

  /** Lays a colour over the whole region. */
  public void veil(int colour, double opacity) {
    for (int y = top; y < bottom; y++) {
      span(y * width + left, y * width + right, colour, Rgb.weight(opacity));
    }
  }

  private void span(int from, int to, int colour, int weight) {
    if (weight <= 0) {
      return;
    }
    if (to - from == 1) {
      pixels[from] = Rgb.blend(pixels[from], colour, Math.min(weight, Rgb.FULL));
    } else if (weight >= Rgb.FULL) {
      for (int i = from; i < to; i++) {
        pixels[i] = colour;
      }
    } else {
      for (int i = from; i < to; i++) {
        pixels[i] = Rgb.blend(pixels[i], colour, weight);
      }
    }
  }

  private void edge(double x0, double y0, double x1, double y1, double weight) {
    if (y1 <= top || y0 >= bottom) {
      return;
    }
    double slope = (x1 - x0) / (y1 - y0);
    double y = y0 < top ? top : y0;
    double endY = y1 > bottom ? bottom : y1;
    double x = x0 + (y - y0) * slope;
    int row = (int) y;
    firstRow = Math.min(firstRow, row);
    for (; y < endY; row++) {
      double nextY = row + 1 < endY ? row + 1 : endY;
      double nextX = x + (nextY - y) * slope;
      cross(row, slope < 0 ? nextX : x, slope < 0 ? x : nextX, (nextY - y) * weight);
      x = nextX;
      y = nextY;
    }
    lastRow = Math.max(lastRow, row - 1);
  }

  /** Spreads the rise in coverage evenly over the pixels that an edge crosses in one row. */
  private void cross(int y, double from, double to, double rise) {
    if (to <= left) {
      enter(y, left, rise, left);
    } else if (from >= right) {
      enter(y, right, rise, right);
    } else if (from >= left && (int) from == (int) to) {
      enter(y, (int) from, rise, (from + to) / 2);
    } else {
      double risePerPixel = rise / (to - from);
      double x = from;
      if (x < left) {
        enter(y, left, (left - x) * risePerPixel, left);
        x = left;
      }
      for (int column = (int) x; x < to && column <= right; column++) {
        double next = column + 1 < to ? column + 1 : to;
        enter(y, column, (next - x) * risePerPixel, (x + next) / 2);
        x = next;
      }
    }
  }

  private void enter(int y, int column, double rise, double meanX) {
    if (entries == links.length) {
      links = Arrays.copyOf(links, 2 * entries);
      columns = Arrays.copyOf(columns, 2 * entries);
      rises = Arrays.copyOf(rises, 2 * entries);
      areas = Arrays.copyOf(areas, 2 * entries);
    }
    links[entries] = heads[y];
    columns[entries] = column;
    rises[entries] = (float) rise;
    areas[entries] = (float) (rise * (column + 1 - meanX));
    heads[y] = entries++;
  }
}
