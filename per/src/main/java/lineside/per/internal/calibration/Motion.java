package lineside.per.internal.calibration;

/**
 * What both a camera and a position log can tell of one instant. NaN stands for what is not known.
 *
 * @param speedMps a magnitude
 * @param bendM how far the middle of the chord from 10 to 60 m ahead lies right of the track
 */
public record Motion(double timeS, double speedMps, double bendM) {}
