package lineside.per.internal.camera;

/**
 * A camera on a train.
 *
 * @param clockOffsetS what to add to the video's clock to get the positions' clock
 */
public record Camera(Lens lens, Mount mount, double clockOffsetS) {
  /** A camera whose clock is right. */
  public Camera(Lens lens, Mount mount) {
    this(lens, mount, 0);
  }
}
