package lineside.per.internal.rails;

import lineside.per.internal.picture.Luma;

/**
 * A copy of a picture's brightness, in an array that is used again. Alignment reads some 100,000
 * scattered pixels, which costs far more in the decoder's memory than this one sweep does.
 */
final class Greys {
  private byte[] values = new byte[0];
  private int width;
  private int height;

  /** Replaces the last picture's values. */
  Greys of(Luma luma) {
    width = luma.width();
    height = luma.height();
    if (values.length != width * height) {
      values = new byte[width * height];
    }
    luma.copyTo(values);
    return this;
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  /** Row after row; not to be changed. */
  byte[] values() {
    return values;
  }
}
