package lineside.simulator.render.landscape;

import java.util.ArrayList;
import java.util.List;
import lineside.simulator.render.paint.Canvas;
import lineside.simulator.render.paint.Lighting;
import lineside.simulator.render.paint.Painter;
import lineside.simulator.render.paint.Rgb;
import lineside.simulator.render.paint.Texture;
import lineside.simulator.render.paint.View;
import lineside.simulator.scene.Vec3;

/** Lays the ballast and sleepers of a piece of track, in perspective. */
final class TrackBed {
  /** Sleepers lie inside this; they are laid after every shoulder, which may reach a neighbour. */
  private static final double CORE_M = 1.45;

  private static final double BELOW_RAIL_TOP_M = 0.17;
  private static final double EXPOSURE_S = 0.003;
  private static final int STEP = 128;

  private final Painter painter;
  private final Texture texture;

  /** A point of the bed in the picture. What is divided by depth is linear there. */
  private record Corner(double x, double y, double perDepth, double across, double along) {
    Corner towards(Corner other, double t) {
      return new Corner(
          x + (other.x - x) * t,
          y + (other.y - y) * t,
          perDepth + (other.perDepth - perDepth) * t,
          across + (other.across - across) * t,
          along + (other.along - along) * t);
    }
  }

  TrackBed(Painter painter, Texture texture) {
    this.painter = painter;
    this.texture = texture;
  }

  void shoulders(Section from, Section to) {
    strip(from, to, -BedTexture.HALF_WIDTH_M, -CORE_M);
    strip(from, to, CORE_M, BedTexture.HALF_WIDTH_M);
  }

  void sleepers(Section from, Section to) {
    strip(from, to, -CORE_M, CORE_M);
  }

  private void strip(Section from, Section to, double leftM, double rightM) {
    double scale = from.gaugeM() / BedTexture.GAUGE_M;
    Vec3[] inCamera = new Vec3[4];
    Vec3[] onTexture = new Vec3[4];
    for (int i = 0; i < 4; i++) {
      Section section = i < 2 ? from : to;
      double acrossM = i == 0 || i == 3 ? leftM : rightM;
      inCamera[i] = painter.view.toCamera(section.at(acrossM * scale, -BELOW_RAIL_TOP_M));
      onTexture[i] =
          new Vec3(
              (acrossM / BedTexture.HALF_WIDTH_M + 1) / 2,
              section.offsetM() / BedTexture.LENGTH_M,
              0);
    }
    List<Corner> corners = new ArrayList<>(5);
    for (int i = 0, j = 3; i < 4; j = i++) {
      if (inCamera[i].z() < View.NEAR_M != inCamera[j].z() < View.NEAR_M) {
        double t = (View.NEAR_M - inCamera[j].z()) / (inCamera[i].z() - inCamera[j].z());
        corners.add(
            corner(inCamera[j].towards(inCamera[i], t), onTexture[j].towards(onTexture[i], t)));
      }
      if (inCamera[i].z() >= View.NEAR_M) {
        corners.add(corner(inCamera[i], onTexture[i]));
      }
    }
    rows(corners, from, to);
  }

  private Corner corner(Vec3 inCamera, Vec3 onTexture) {
    double perDepth = 1 / inCamera.z();
    return new Corner(
        painter.view.column(inCamera),
        painter.view.row(inCamera),
        perDepth,
        onTexture.x() * perDepth,
        onTexture.y() * perDepth);
  }

  private void rows(List<Corner> corners, Section from, Section to) {
    double top = painter.canvas.bottom();
    double bottom = painter.canvas.top();
    for (Corner corner : corners) {
      top = Math.min(top, corner.y);
      bottom = Math.max(bottom, corner.y);
    }
    double end = Math.min(bottom, painter.canvas.bottom());
    for (int y = (int) Math.max(top, painter.canvas.top()); y < end; y++) {
      Corner left = null;
      Corner right = null;
      for (int i = 0, j = corners.size() - 1; i < corners.size(); j = i++) {
        Corner a = corners.get(j);
        Corner b = corners.get(i);
        if (a.y <= y + 0.5 != b.y <= y + 0.5) {
          Corner crossing = a.towards(b, (y + 0.5 - a.y) / (b.y - a.y));
          left = left == null || crossing.x < left.x ? crossing : left;
          right = right == null || crossing.x > right.x ? crossing : right;
        }
      }
      if (left != null && right != null && right.x > left.x) {
        row(y, left, right, from, to);
      }
    }
  }

  private void row(int y, Corner left, Corner right, Section from, Section to) {
    Canvas canvas = painter.canvas;
    double depthM = 2 / (left.perDepth + right.perDepth);
    double pixelM = depthM / painter.view.fx;
    double heightM = Math.max(1, painter.view.eye.z() - from.centre().z());
    // Sharper than the footprint: real sleepers stand proud of the ballast and show for longer.
    double alongM =
        0.6 * pixelM * depthM / heightM + Math.abs(painter.shot.speedMps()) * EXPOSURE_S;
    Texture level =
        texture.coarser(
            1.5 * pixelM * texture.width / (2 * BedTexture.HALF_WIDTH_M),
            alongM * texture.height / BedTexture.LENGTH_M);
    double offsetM = left.along / left.perDepth * BedTexture.LENGTH_M;
    double share = (offsetM - from.offsetM()) / (to.offsetM() - from.offsetM());
    double openness = from.openness() + (to.openness() - from.openness()) * share;
    // Pixels are shaded in pairs, which halves the work and is lost in the motion blur.
    int first = 2 * (int) Math.ceil((left.x - 0.5) / 2);
    int end = 2 * (int) Math.ceil((right.x - 0.5) / 2);
    int x = Math.max(first, canvas.left() / STEP * STEP);
    while (x < Math.min(end, canvas.right())) {
      int next = Math.min(end, (x / STEP + 1) * STEP);
      Corner a = left.towards(right, (x + 0.5 - left.x) / (right.x - left.x));
      Corner b = left.towards(right, (next + 0.5 - left.x) / (right.x - left.x));
      span(level, y, x, next, a, b, openness);
      x = next;
    }
  }

  private void span(Texture level, int y, int from, int to, Corner a, Corner b, double openness) {
    Canvas canvas = painter.canvas;
    Lighting lighting = painter.lighting;
    double firstM = 1 / a.perDepth;
    double lastM = 1 / b.perDepth;
    double perPixel = 65536.0 / (to - from);
    double through = lighting.transmission(firstM);
    double firstGain = gain(a.x, firstM, openness) * through * Rgb.FULL;
    int air = lighting.airlight(through, openness);
    int du = (int) ((b.across * lastM - a.across * firstM) * level.width * perPixel);
    int dv = (int) ((b.along * lastM - a.along * firstM) * level.height * perPixel);
    int dg = (int) ((gain(b.x, lastM, openness) * through * Rgb.FULL - firstGain) * perPixel);
    int skipped = Math.max(0, canvas.left() - from);
    int u = (int) (a.across * firstM * level.width * 65536) + du * skipped;
    int v = (int) (long) (a.along * firstM * level.height * 65536) + dv * skipped;
    int g = (int) (firstGain * 65536) + dg * skipped;
    int[] pixels = canvas.pixels;
    int[] texels = level.texels;
    int columns = level.width - 1;
    int rows = level.height - 1;
    int shift = Integer.bitCount(columns);
    int end = y * canvas.width + Math.min(to, canvas.right());
    for (int i = y * canvas.width + from + skipped; i < end; i += 2) {
      int texel = texels[(v >> 16 & rows) << shift | (u >> 16 & columns)];
      int colour = Rgb.dim(texel, g >> 16) + air;
      int opacity = texel >>> 24;
      if (opacity < 255) {
        colour = Rgb.blend(pixels[i], colour, opacity);
      }
      pixels[i] = colour;
      pixels[i + 1] = colour;
      u += 2 * du;
      v += 2 * dv;
      g += 2 * dg;
    }
  }

  private double gain(double column, double depthM, double openness) {
    View view = painter.view;
    return painter.lighting.gain((column - view.cx) / view.fx * depthM, depthM, openness);
  }
}
