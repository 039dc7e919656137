/**
 * Braking curves and supervision limits (Subset-026 3.13.3 to 3.13.9, 3.11.11, A.3.7 to A.3.10).
 *
 * <p>Locations are metres on one axis that grows in the direction of travel, and may be infinite.
 * Speeds are m/s, and decelerations are positive. Curves are exact arcs of parabola, never sampled,
 * and never rise towards their target.
 */
@NullMarked
package lineside.etcs.obu.internal.braking;

import org.jspecify.annotations.NullMarked;
