/**
 * Speed and distance monitoring (Subset-026 3.13.7 to 3.13.11) and the handling of brake commands
 * (3.14.1). {@link lineside.etcs.obu.internal.monitoring.SpeedMonitor} is the way in.
 *
 * <p>Every location is in metres on one continuous axis that grows in the train's orientation.
 * Nothing here knows of modes, packets or balise groups.
 */
@NullMarked
package lineside.etcs.obu.internal.monitoring;

import org.jspecify.annotations.NullMarked;
