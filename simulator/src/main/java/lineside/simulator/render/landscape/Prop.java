package lineside.simulator.render.landscape;

import java.util.function.Consumer;
import lineside.simulator.render.paint.Painter;
import lineside.simulator.scene.Vec3;

/** Something that stands beside or over the line. Props are painted from far to near. */
interface Prop {
  /** The point by whose depth it is sorted. */
  Vec3 anchor();

  /** No part of it is further from the anchor. */
  double radiusM();

  void paint(Painter painter);

  static Prop of(Vec3 anchor, double radiusM, Consumer<Painter> drawing) {
    return new Drawing(anchor, radiusM, drawing);
  }

  /** A prop that needs no type of its own. */
  record Drawing(Vec3 anchor, double radiusM, Consumer<Painter> drawing) implements Prop {
    @Override
    public void paint(Painter painter) {
      drawing.accept(painter);
    }
  }
}
