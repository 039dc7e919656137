package lineside.simulator.render.paint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import lineside.signalling.internal.frame.Aspect;
import lineside.signalling.internal.frame.Lamp;
import lineside.simulator.render.Truth;
import lineside.simulator.scene.SceneFrame;

/** Collects the truth while a picture is painted. */
public final class TruthCollector {
  /** A change in a lamp's centre pixel of more than this, over all channels, has hidden it. */
  private static final int COVERED = 150;

  private record Lit(Lamp lamp, Truth.Box box, double level, int pixel, int colour) {}

  private record Seen(
      SceneFrame frame, Optional<Aspect> aspect, double distanceM, Truth.Box box, List<Lit> lit) {}

  private final Canvas canvas;
  private final List<Seen> seen = new ArrayList<>();

  TruthCollector(Canvas canvas) {
    this.canvas = canvas;
  }

  public void frame(SceneFrame frame, Optional<Aspect> aspect, double distanceM, Truth.Box box) {
    seen.add(new Seen(frame, aspect, distanceM, box, new ArrayList<>()));
  }

  /** Notes a lamp of the latest frame, just after it was painted. */
  public void light(Lamp lamp, Truth.Box box, double level) {
    double x = box.centre().x() + 0.5;
    double y = box.centre().y() + 0.5;
    if (canvas.touches(x, y, 0)) {
      int pixel = ((int) y) * canvas.width + (int) x;
      seen.get(seen.size() - 1).lit.add(new Lit(lamp, box, level, pixel, canvas.pixels[pixel]));
    }
  }

  /** The frames, once everything that could hide a lamp is painted. */
  public List<Truth.Frame> frames() {
    return seen.stream()
        .filter(each -> inRegion(each.box))
        .sorted(Comparator.comparingDouble(Seen::distanceM))
        .map(
            each ->
                new Truth.Frame(
                    each.frame.signal(),
                    each.frame.type(),
                    each.aspect,
                    each.distanceM,
                    each.box,
                    each.lit.stream()
                        .map(lit -> new Truth.Light(lit.lamp, lit.box, lit.level, isHidden(lit)))
                        .toList()))
        .toList();
  }

  private boolean inRegion(Truth.Box box) {
    return box.x() + box.width() + 0.5 > canvas.left()
        && box.x() + 0.5 < canvas.right()
        && box.y() + box.height() + 0.5 > canvas.top()
        && box.y() + 0.5 < canvas.bottom();
  }

  private boolean isHidden(Lit lit) {
    int now = canvas.pixels[lit.pixel];
    return Math.abs(Rgb.red(now) - Rgb.red(lit.colour))
            + Math.abs(Rgb.green(now) - Rgb.green(lit.colour))
            + Math.abs(Rgb.blue(now) - Rgb.blue(lit.colour))
        > COVERED;
  }
}
