/**
 * The closed loop: a simulated train that obeys the real pipeline. The truth reaches the pipeline
 * only through the sensors, the camera or the scripted PER, and the trackside.
 */
@NullMarked
package lineside.app.simulate;

import org.jspecify.annotations.NullMarked;
