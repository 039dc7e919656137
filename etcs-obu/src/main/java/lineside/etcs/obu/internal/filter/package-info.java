/**
 * Which received information is accepted, rejected or kept for a level transition (Subset-026 4.8).
 * The tables are complete for every level, mode and medium. Their footnotes depend on the state of
 * the on-board, which the caller supplies.
 */
@NullMarked
package lineside.etcs.obu.internal.filter;

import org.jspecify.annotations.NullMarked;
