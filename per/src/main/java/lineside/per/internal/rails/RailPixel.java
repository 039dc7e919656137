package lineside.per.internal.rails;

import lineside.per.internal.camera.Pixel;

/**
 * A pixel through which a rail passes. It says nothing of the place along the rail.
 *
 * @param aheadM about how far ahead that is
 * @param sigmaPx its error across the rail
 */
record RailPixel(double aheadM, Side side, Pixel pixel, double sigmaPx) {}
