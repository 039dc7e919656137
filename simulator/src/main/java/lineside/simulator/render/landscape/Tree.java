package lineside.simulator.render.landscape;

import lineside.simulator.render.paint.Canvas;
import lineside.simulator.render.paint.Painter;
import lineside.simulator.render.paint.Rgb;
import lineside.simulator.render.paint.Texture;
import lineside.simulator.render.paint.View;
import lineside.simulator.scene.Vec3;

/** A tree or bush: a picture that always faces the camera. */
record Tree(Vec3 anchor, double widthM, double heightM, Texture picture, double tone)
    implements Prop {
  private static final int FAINTEST = 8;

  @Override
  public double radiusM() {
    return Math.max(widthM, heightM);
  }

  @Override
  public void paint(Painter painter) {
    View view = painter.view;
    Canvas canvas = painter.canvas;
    Vec3 foot = view.toCamera(anchor);
    double through = painter.lighting.transmission(foot.z());
    if (foot.z() < 2 || through < 0.01) {
      return;
    }
    double width = view.fx * widthM / foot.z();
    double height = view.fy * heightM / foot.z();
    double left = view.column(foot) - width / 2;
    double top = view.row(foot) - height;
    Texture level = picture.coarser(picture.width / width * 0.9, picture.height / height * 0.9);
    int gain = (int) (painter.lighting.gain(foot.x(), foot.z(), 1) * through * tone * Rgb.FULL);
    int air = painter.lighting.airlight(through, 1);
    int first = (int) Math.ceil(left - 0.5);
    int from = Math.max(canvas.left(), first);
    int to = (int) Math.min(canvas.right(), Math.ceil(left + width - 0.5));
    if (from >= to) {
      return;
    }
    int du = (int) (level.width / width * 65536);
    int u = (int) ((first + 0.5 - left) * du) + (from - first) * du;
    double bottom = Math.min(canvas.bottom(), top + height - 0.5);
    for (int y = (int) Math.max(canvas.top(), Math.ceil(top - 0.5)); y < bottom; y++) {
      int row = level.width * (int) ((y + 0.5 - top) / height * level.height);
      row(
          canvas.pixels,
          y * canvas.width + from,
          y * canvas.width + to,
          level.texels,
          (row << 12) + (u >> 4),
          du >> 4,
          gain,
          air);
    }
  }

  private static void row(
      int[] pixels, int from, int to, int[] texels, int u, int du, int gain, int air) {
    for (int i = from; i < to; i++, u += du) {
      int texel = texels[u >> 12];
      int opacity = texel >>> 24;
      if (opacity >= 255 - FAINTEST) {
        pixels[i] = Rgb.dim(texel, gain) + air;
      } else if (opacity > FAINTEST) {
        pixels[i] =
            Rgb.dim(pixels[i], 255 - opacity) + Rgb.dim(texel, gain) + Rgb.dim(air, opacity);
      }
    }
  }
}
