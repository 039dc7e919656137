/** A national train control system for tests and simulations (Subset-026 4.4.17). */
@NullMarked
package lineside.etcs.obu.internal.ntc;

import org.jspecify.annotations.NullMarked;
