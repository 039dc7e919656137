/**
 * The tables of Subset-026 chapter 4 that depend on the mode alone: active functions (4.5.2),
 * transitions (4.6) and stored data (4.10). They are complete for all 17 modes, hold no state and
 * know nothing of how a condition comes true.
 */
@NullMarked
package lineside.etcs.obu.internal.mode;

import org.jspecify.annotations.NullMarked;
