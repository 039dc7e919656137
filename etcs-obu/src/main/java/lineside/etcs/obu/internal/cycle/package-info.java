/** One cycle of the on-board. Its stages work on one shared state, in a fixed order. */
@NullMarked
package lineside.etcs.obu.internal.cycle;

import org.jspecify.annotations.NullMarked;
