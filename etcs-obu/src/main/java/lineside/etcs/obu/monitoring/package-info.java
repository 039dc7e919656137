/** What speed and distance monitoring finds and commands (Subset-026 3.13.10, 3.14.1). */
@NullMarked
package lineside.etcs.obu.monitoring;

import org.jspecify.annotations.NullMarked;
