/**
 * The simulated railway as it truly is. Coordinates are metres east, north and up from a local
 * origin. Every value is immutable, so one scene serves any number of threads.
 */
@NullMarked
package lineside.simulator.scene;

import org.jspecify.annotations.NullMarked;
