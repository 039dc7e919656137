package lineside.training.network;

/** Pictures of one size as Y, Cr, Cb bytes, row after row. */
public final class Batch {
  final int count;
  final int side;
  final byte[] pixels;

  /** Room for so many square pictures. */
  public Batch(int count, int side) {
    this.count = count;
    this.side = side;
    this.pixels = new byte[count * side * side * 3];
  }

  /** Sets one picture. */
  public void set(int index, byte[] picture) {
    System.arraycopy(picture, 0, pixels, index * side * side * 3, side * side * 3);
  }
}
