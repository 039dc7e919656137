package lineside.per.internal.picture;

/** How luma and chroma derive from red, green and blue: the weights of ITU-R's standards. */
public enum ColourMatrix {
  BT601(0.299, 0.114),
  BT709(0.2126, 0.0722),
  BT2020(0.2627, 0.0593);

  private final double red;
  private final double blue;

  ColourMatrix(double red, double blue) {
    this.red = red;
    this.blue = blue;
  }

  /** The 3x4 matrix, by rows, that takes (Y, U, V, 1) to (B, G, R). */
  float[] toBgr(boolean fullRange) {
    double lumaGain = fullRange ? 1 : 255.0 / 219;
    double chromaGain = fullRange ? 1 : 255.0 / 224;
    double black = fullRange ? 0 : 16;
    double green = 1 - red - blue;
    double[][] chroma = {
      {2 * (1 - blue), 0},
      {-2 * blue * (1 - blue) / green, -2 * red * (1 - red) / green},
      {0, 2 * (1 - red)}
    };
    float[] matrix = new float[12];
    for (int row = 0; row < 3; row++) {
      double u = chroma[row][0] * chromaGain;
      double v = chroma[row][1] * chromaGain;
      matrix[4 * row] = (float) lumaGain;
      matrix[4 * row + 1] = (float) u;
      matrix[4 * row + 2] = (float) v;
      matrix[4 * row + 3] = (float) (-black * lumaGain - 128 * (u + v));
    }
    return matrix;
  }
}
