/** What the driver and the vehicle put in. */
@NullMarked
package lineside.etcs.obu.internal.cycle.cab;

import org.jspecify.annotations.NullMarked;
