/**
 * An ETCS on-board unit after Subset-026 3.6.0. Start at {@link lineside.etcs.obu.OnBoard}.
 *
 * <p>It is deterministic and owns no clock, thread, file or socket: a time and inputs go in, a
 * status comes out. The subpackages hold one subject of the standard each and do not know this
 * package, whose hidden classes are the stages of the cycle that joins them.
 */
@NullMarked
package lineside.etcs.obu;

import org.jspecify.annotations.NullMarked;
