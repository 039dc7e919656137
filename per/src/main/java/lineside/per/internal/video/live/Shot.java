package lineside.per.internal.video.live;

import java.util.List;
import lineside.per.internal.picture.Picture;

/**
 * A live picture, which the taker closes.
 *
 * @param picture its time is that of its exposure, on the run's clock
 * @param arrivedS when it was complete on this computer, before decoding
 * @param droppedS the arrivals of the pictures displaced or skipped since the last take; the latest
 *     256
 */
public record Shot(Picture picture, double arrivedS, List<Double> droppedS) {}
