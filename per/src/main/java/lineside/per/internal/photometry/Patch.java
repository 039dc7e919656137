package lineside.per.internal.photometry;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import lineside.per.internal.lamps.Box;
import lineside.per.internal.picture.Region;
import org.bytedeco.opencv.opencv_core.Mat;

/** The colours of a region, addressed in the pixels of the whole picture. */
public final class Patch {
  /** A box is sampled on a grid of at most this many points a side. */
  private static final int MAX_SAMPLES = 40;

  private final Region region;
  private final byte[] bgr;

  /** Copies the region's continuous 8-bit BGR matrix. */
  public Patch(Region region, Mat pixels) {
    this.region = region;
    this.bgr = new byte[3 * region.width() * region.height()];
    pixels.data().get(bgr);
  }

  /** The value that this share of the box's pixels lie below, in their darkest channel. */
  public int grey(Box box, double share) {
    return quantile(box, share, Patch::darkest);
  }

  /** The value that this share of the box's pixels lie below, in their brightest channel. */
  public int brightness(Box box, double share) {
    return quantile(box, share, Patch::brightest);
  }

  /** The colour, as 0xRRGGBB, of a box's darkest parts: each channel's lowest tenth. */
  int darkColour(Box box) {
    int rgb = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int by = shift;
      rgb |= quantile(box, 0.1, pixel -> pixel >> by & 0xFF) << by;
    }
    return rgb;
  }

  /** The pixels of a box, each as 0xRRGGBB; none where the box is outside the region. */
  int[] sample(Box box) {
    int left = Math.max(region.x(), (int) Math.floor(box.x() + 0.25));
    int top = Math.max(region.y(), (int) Math.floor(box.y() + 0.25));
    int right =
        Math.min(region.x() + region.width(), (int) Math.ceil(box.x() + box.width() - 0.25));
    int bottom =
        Math.min(region.y() + region.height(), (int) Math.ceil(box.y() + box.height() - 0.25));
    int step = 1 + Math.max(0, Math.max(right - left, bottom - top)) / MAX_SAMPLES;
    int[] pixels =
        new int[(Math.max(0, right - left) / step + 1) * (Math.max(0, bottom - top) / step + 1)];
    int count = 0;
    for (int y = top; y < bottom; y += step) {
      for (int x = left; x < right; x += step) {
        int at = 3 * ((y - region.y()) * region.width() + x - region.x());
        pixels[count++] = (bgr[at + 2] & 0xFF) << 16 | (bgr[at + 1] & 0xFF) << 8 | (bgr[at] & 0xFF);
      }
    }
    return Arrays.copyOf(pixels, count);
  }

  static int brightest(int rgb) {
    return Math.max(rgb >> 16, Math.max(rgb >> 8 & 0xFF, rgb & 0xFF));
  }

  static int darkest(int rgb) {
    return Math.min(rgb >> 16, Math.min(rgb >> 8 & 0xFF, rgb & 0xFF));
  }

  /** What cannot be seen counts as bright, so that it is never taken for a dark backboard. */
  private int quantile(Box box, double share, IntUnaryOperator channel) {
    int[] pixels = sample(box);
    int[] counts = new int[256];
    for (int pixel : pixels) {
      counts[channel.applyAsInt(pixel)]++;
    }
    long rank = Math.max(0, Math.round(share * (pixels.length - 1)));
    int value = 0;
    for (int upTo = counts[0]; upTo <= rank && value < 255; upTo += counts[value]) {
      value++;
    }
    return value;
  }
}
