package lineside.per.rails;

import lineside.per.camera.Pixel;

/**
 * A pixel through which a rail passes. It says nothing of the place along the rail.
 *
 * @param aheadM about how far ahead that is
 * @param sigmaPx its error across the rail
 */
record Sighting(double aheadM, Side side, Pixel pixel, double sigmaPx) {}
