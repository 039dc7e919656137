/**
 * How a simulated train moves and is driven. Distances are those of its front end along its route;
 * it only moves forwards. Nothing here owns a clock: the caller steps time.
 */
@NullMarked
package lineside.simulator.train;

import org.jspecify.annotations.NullMarked;
