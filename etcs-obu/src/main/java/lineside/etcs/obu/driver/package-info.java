/** A stand-in for the driver's hands. It acts only through the on-board's public inputs. */
@NullMarked
package lineside.etcs.obu.driver;

import org.jspecify.annotations.NullMarked;
