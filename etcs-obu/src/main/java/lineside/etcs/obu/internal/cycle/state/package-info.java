/**
 * The state that the stages of the cycle share, and the changes to it that any of them may cause:
 * of mode, of level, and the deletion of stored data.
 */
@NullMarked
package lineside.etcs.obu.internal.cycle.state;

import org.jspecify.annotations.NullMarked;
