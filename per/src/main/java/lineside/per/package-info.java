/**
 * Perception (TAURO chapter 8): {@link lineside.per.Perception} reads the signal that it is asked
 * for, and {@link lineside.per.LampFinder} finds lamps with no map. Pictures are OpenCV matrices of
 * 8-bit BGR pixels.
 */
@NullMarked
package lineside.per;

import org.jspecify.annotations.NullMarked;
