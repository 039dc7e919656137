package lineside.simulator.render.paint;

import org.jspecify.annotations.Nullable;

/** Pixels with the opacity in their top byte, and coarser copies. Sides are powers of two. */
public final class Texture {
  public final int width;
  public final int height;
  public final int[] texels;

  // Made when first needed. Threads that race make equal copies, and final fields publish safely.
  private @Nullable Texture narrower;
  private @Nullable Texture shorter;

  public Texture(int width, int height, int[] texels) {
    this.width = width;
    this.height = height;
    this.texels = texels;
  }

  /** The copy in which a texel stands for about this many columns and rows. */
  public Texture coarser(double columns, double rows) {
    Texture level = this;
    for (double size = 1.5; size < columns && level.width > 1; size *= 2) {
      level = level.narrower();
    }
    for (double size = 1.5; size < rows && level.height > 1; size *= 2) {
      level = level.shorter();
    }
    return level;
  }

  private Texture narrower() {
    Texture copy = narrower;
    if (copy == null) {
      int[] halved = new int[texels.length / 2];
      for (int i = 0; i < halved.length; i++) {
        halved[i] = Rgb.mean(texels[2 * i], texels[2 * i + 1]);
      }
      copy = new Texture(width / 2, height, halved);
      narrower = copy;
    }
    return copy;
  }

  private Texture shorter() {
    Texture copy = shorter;
    if (copy == null) {
      int[] halved = new int[texels.length / 2];
      for (int i = 0; i < halved.length; i++) {
        int above = i + (i & -width);
        halved[i] = Rgb.mean(texels[above], texels[above + width]);
      }
      copy = new Texture(width, height / 2, halved);
      shorter = copy;
    }
    return copy;
  }
}
