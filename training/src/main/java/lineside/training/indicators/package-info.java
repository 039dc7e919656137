/** The indicator network: its layers and the run that fits it. */
@NullMarked
package lineside.training.indicators;

import org.jspecify.annotations.NullMarked;
