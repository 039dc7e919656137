/**
 * The state of the procedures of Subset-026 chapter 5: start of mission, override, the Staff
 * Responsible limits and level transitions. None of them changes the mode itself; the transition
 * table does that.
 */
@NullMarked
package lineside.etcs.obu.internal.procedure;

import org.jspecify.annotations.NullMarked;
