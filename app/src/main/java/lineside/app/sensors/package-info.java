/**
 * The run's clock, GNSS receivers, and logs played in real time. A fix is timed by the receiver's
 * own stamp, so one that waited in a buffer keeps its age; the clock itself never steps.
 */
@NullMarked
package lineside.app.sensors;

import org.jspecify.annotations.NullMarked;
