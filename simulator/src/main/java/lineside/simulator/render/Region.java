package lineside.simulator.render;

/** A rectangle of whole pixels. */
public record Region(int x, int y, int width, int height) {
  /** The part of this region that lies inside a picture; it may be empty. */
  Region inside(Optics optics) {
    int left = Math.max(0, Math.min(optics.width(), x));
    int top = Math.max(0, Math.min(optics.height(), y));
    return new Region(
        left,
        top,
        Math.max(0, Math.min(optics.width(), x + width) - left),
        Math.max(0, Math.min(optics.height(), y + height) - top));
  }
}
