package lineside.per.internal.video;

import java.time.Instant;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * What a source says of itself before it is read.
 *
 * @param width of the pictures as delivered: upright, with square pixels
 * @param pixelAspect width over height of the pixels as they were stored, seen upright
 * @param ratePerS the mean picture rate; each picture has its own time
 * @param frames the number of pictures, declared or estimated from the duration
 * @param start when the first picture was taken, by the camera's clock
 */
public record VideoInfo(
    int width,
    int height,
    double pixelAspect,
    double ratePerS,
    OptionalLong frames,
    OptionalDouble durationS,
    Optional<Instant> start,
    String codec) {}
