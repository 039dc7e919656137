/**
 * The on-board's connection to RBCs and infill units. Euroradio's safety layer is outside
 * Subset-026 and lies behind {@link lineside.etcs.obu.radio.Transport}.
 */
@NullMarked
package lineside.etcs.obu.radio;

import org.jspecify.annotations.NullMarked;
