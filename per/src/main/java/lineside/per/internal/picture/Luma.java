package lineside.per.internal.picture;

import java.nio.ByteBuffer;

/** The brightness of a picture's pixels, read in place. It is valid until the picture closes. */
public final class Luma {
  private final ByteBuffer bytes;
  private final int stride;
  private final int width;
  private final int height;
  private boolean closed;

  Luma(Plane plane, int width, int height) {
    this.bytes = plane.bytes(width, height);
    this.stride = plane.stride();
    this.width = width;
    this.height = height;
  }

  /** The number of columns. */
  public int width() {
    return width;
  }

  /** The number of rows. */
  public int height() {
    return height;
  }

  /** The value as stored: 0 to 255, of which most videos use 16 to 235. */
  public int at(int x, int y) {
    requireOpen();
    return bytes.get(y * stride + x) & 0xFF;
  }

  /** Copies {@code count} values of a row, from column {@code x} on. */
  public void copyRow(int x, int y, byte[] into, int count) {
    requireOpen();
    bytes.get(y * stride + x, into, 0, count);
  }

  /** Copies all values, row after row with nothing between. */
  public void copyTo(byte[] into) {
    requireOpen();
    for (int y = 0; y < height; y++) {
      bytes.get(y * stride, into, y * width, width);
    }
  }

  void close() {
    closed = true;
  }

  private void requireOpen() {
    if (closed) {
      throw new IllegalStateException("the picture is closed");
    }
  }
}
