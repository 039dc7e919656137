/** Track conditions, as the driver and the train are told of them (Subset-026 3.12.1, 5.20). */
@NullMarked
package lineside.etcs.obu.track;

import org.jspecify.annotations.NullMarked;
