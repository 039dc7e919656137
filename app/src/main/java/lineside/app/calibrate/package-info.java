/** {@code lineside calibrate}: feeds recordings to the calibration, and words its results. */
@NullMarked
package lineside.app.calibrate;

import org.jspecify.annotations.NullMarked;
