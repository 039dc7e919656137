package lineside.models;

/** A network's output for one picture: planes of equal size. */
public final class Tensor {
  private final int channels;
  private final int rows;
  private final int columns;
  private final float[] values;

  /** Takes over the values, which are plane after plane and row after row. */
  public Tensor(int channels, int rows, int columns, float[] values) {
    this.channels = channels;
    this.rows = rows;
    this.columns = columns;
    this.values = values;
  }

  /** The number of planes. */
  public int channels() {
    return channels;
  }

  /** The height of a plane. */
  public int rows() {
    return rows;
  }

  /** The width of a plane. */
  public int columns() {
    return columns;
  }

  /** One value. */
  public float at(int channel, int row, int column) {
    return values[(channel * rows + row) * columns + column];
  }

  /** The index of the first of the largest values. */
  public static int largest(double[] shares) {
    int best = 0;
    for (int i = 1; i < shares.length; i++) {
      best = shares[i] > shares[best] ? i : best;
    }
    return best;
  }

  /** The softmax of some channels in one cell, in the order given. */
  public double[] softmax(int row, int column, int... chosen) {
    double[] shares = new double[chosen.length];
    double largest = Double.NEGATIVE_INFINITY;
    for (int channel : chosen) {
      largest = Math.max(largest, at(channel, row, column));
    }
    double sum = 0;
    for (int i = 0; i < chosen.length; i++) {
      shares[i] = Math.exp(at(chosen[i], row, column) - largest);
      sum += shares[i];
    }
    for (int i = 0; i < shares.length; i++) {
      shares[i] /= sum;
    }
    return shares;
  }
}
