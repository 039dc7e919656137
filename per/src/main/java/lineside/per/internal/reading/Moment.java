package lineside.per.internal.reading;

/**
 * When and from where a picture was taken.
 *
 * @param distanceM to the signal
 * @param repeat whether the picture is the same as the one before
 */
public record Moment(double timeS, double distanceM, boolean repeat) {}
