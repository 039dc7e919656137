/**
 * An ETCS on-board unit after Subset-026 3.6.0. Start at {@link lineside.etcs.obu.OnBoard}.
 *
 * <p>It is deterministic and owns no clock, thread, file or socket: a time and inputs go in, a
 * status comes out. The other packages hold the values that it takes and gives.
 */
@NullMarked
package lineside.etcs.obu;

import org.jspecify.annotations.NullMarked;
