/**
 * Finds a camera's lens from a chessboard, its mount from the rails of a ride, and its clock from
 * the train's motion. Every result comes with its error, and what the pictures do not show is left
 * undetermined instead of guessed.
 */
@NullMarked
package lineside.per.internal.calibration;

import org.jspecify.annotations.NullMarked;
