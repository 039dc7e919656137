package lineside.simulator.render.landscape;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import lineside.simulator.render.paint.Rgb;
import lineside.simulator.render.paint.Texture;

/** Pictures of trees and bushes, built from shaded clumps of leaves. Colours are premultiplied. */
final class Foliage {
  private static final int SIZE = 256;
  private static final int[] GREENS = {0x5E8A38, 0x4C7A34, 0x72923C, 0x56803E};

  static final List<Texture> BROADLEAVES = pictures(4, Foliage::broadleaf);
  static final List<Texture> CONIFERS = pictures(2, Foliage::conifer);
  static final List<Texture> BUSHES = pictures(3, Foliage::bush);

  private final int[] texels = new int[SIZE * SIZE];
  private final SplittableRandom random;
  private final int green;

  private Foliage(int variant) {
    random = new SplittableRandom(variant);
    green = GREENS[variant % GREENS.length];
  }

  private static List<Texture> pictures(int count, Consumer<Foliage> grow) {
    List<Texture> pictures = new ArrayList<>();
    for (int variant = 0; variant < count; variant++) {
      var foliage = new Foliage(variant);
      grow.accept(foliage);
      pictures.add(new Texture(SIZE, SIZE, foliage.texels));
    }
    return List.copyOf(pictures);
  }

  private void broadleaf() {
    trunk();
    crown(0.44, 0.36, 0.32, 90);
  }

  private void bush() {
    crown(0.64, 0.38, 0.4, 130);
  }

  private void conifer() {
    trunk();
    for (int i = 0; i < 260; i++) {
      double y = 0.9 - 0.86 * Math.pow(i / 260.0, 1.4);
      double out = random.nextDouble(-1, 1);
      clump(0.5 + out * y * 0.42, y, 0.018 + 0.05 * y, Rgb.times(0x3A6238, 0.85 - 0.25 * out));
    }
  }

  private void trunk() {
    for (double y = 0.5; y < 1; y += 0.004) {
      dab(0.5, y, 0.01 + 0.012 * y, 0x3E3428);
      dab(0.49, y, 0.007 * y, 0x5E5040);
    }
  }

  private void crown(double centreY, double radiusX, double radiusY, int clumps) {
    for (int i = 0; i < clumps; i++) {
      double angle = random.nextDouble(2 * Math.PI);
      double reach = Math.sqrt(random.nextDouble());
      double x = reach * Math.cos(angle);
      double y = reach * Math.sin(angle);
      double light = 0.55 + 0.35 * i / clumps - 0.14 * x - 0.2 * y;
      clump(
          0.5 + x * radiusX,
          centreY + y * radiusY,
          random.nextDouble(0.06, 0.11),
          Rgb.times(green, light));
    }
  }

  private void clump(double centreX, double centreY, double radius, int colour) {
    for (int leaf = 0; leaf < 20 + radius * 1100; leaf++) {
      double angle = random.nextDouble(2 * Math.PI);
      double reach = Math.sqrt(random.nextDouble());
      double x = reach * Math.cos(angle);
      double y = reach * Math.sin(angle);
      double light = 1 - 0.14 * x - 0.3 * y + random.nextDouble(-0.16, 0.16);
      dab(centreX + x * radius, centreY + y * radius * 0.8, 0.008, Rgb.times(colour, light));
    }
  }

  private void dab(double u, double v, double radius, int colour) {
    double reach = radius * SIZE + 0.5;
    for (int y = (int) Math.max(0, v * SIZE - reach); y < Math.min(SIZE, v * SIZE + reach); y++) {
      for (int x = (int) Math.max(0, u * SIZE - reach); x < Math.min(SIZE, u * SIZE + reach); x++) {
        double dx = x + 0.5 - u * SIZE;
        double dy = y + 0.5 - v * SIZE;
        int weight = Rgb.weight(reach - Math.sqrt(dx * dx + dy * dy));
        int under = texels[y * SIZE + x];
        int opacity = ((under >>> 24) * (Rgb.FULL - weight) + 255 * weight) >> 8;
        texels[y * SIZE + x] = opacity << 24 | Rgb.blend(under, colour, weight);
      }
    }
  }
}
