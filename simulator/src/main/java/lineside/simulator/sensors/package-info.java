/**
 * The train's sensors, with the errors that real ones have. Each is given the truth in order of
 * time, and gives the same readings for the same seed.
 */
@NullMarked
package lineside.simulator.sensors;

import org.jspecify.annotations.NullMarked;
