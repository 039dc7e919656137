/**
 * What the driver's display needs beside the state of the moment: trackside texts, the route ahead
 * and the lowest supervised speed.
 */
@NullMarked
package lineside.etcs.obu.internal.dmi;

import org.jspecify.annotations.NullMarked;
