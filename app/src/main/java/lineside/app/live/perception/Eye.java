package lineside.app.live.perception;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import lineside.per.internal.picture.Picture;

/** A cab's camera, as PER's thread sees it. */
public interface Eye {
  /**
   * A picture, which the taker closes.
   *
   * @param arrivedS when its last byte reached this computer
   * @param droppedS the arrivals of the pictures that it has displaced
   */
  record Arrival(Picture picture, double arrivedS, List<Double> droppedS) {}

  /**
   * What the camera has done so far.
   *
   * @param lastS when its last picture arrived; empty if none has
   * @param problem why it gives none, where that is known
   */
  record Status(long pictures, OptionalDouble lastS, String problem) {}

  /** Any thread may ask, and does not wait. */
  Status status();

  /** The newest picture that was not yet taken, waiting no longer than this for one. */
  Optional<Arrival> take(double waitS) throws InterruptedException;
}
