/** The last stages: the brakes, the reports to trackside, the status and the display. */
@NullMarked
package lineside.etcs.obu.internal.cycle.output;

import org.jspecify.annotations.NullMarked;
