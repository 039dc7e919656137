/** The driver's display as values (Subset-026 4.7). Nothing here draws, and nothing here brakes. */
@NullMarked
package lineside.etcs.obu.dmi;

import org.jspecify.annotations.NullMarked;
