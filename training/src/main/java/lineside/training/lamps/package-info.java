/** The lamp network: its layers, its loss and the run that fits it. */
@NullMarked
package lineside.training.lamps;

import org.jspecify.annotations.NullMarked;
