/**
 * Readers of position and odometry logs. A log is known by its content, not its name; whatever a
 * reader skips is counted, and whatever it assumes is noted.
 */
@NullMarked
package lineside.localization.logs;

import org.jspecify.annotations.NullMarked;
