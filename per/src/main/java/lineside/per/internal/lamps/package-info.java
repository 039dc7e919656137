/**
 * Finds lit lamps and signal heads and reads indicators, one picture at a time and with no
 * knowledge of a country or an aspect. Pictures are 8-bit BGR; pixel (0, 0) covers 0 to 1 in x and
 * y.
 */
@NullMarked
package lineside.per.internal.lamps;

import org.jspecify.annotations.NullMarked;
