/**
 * What cameras and GNSS receivers have in common while they run: a sender's clock seen through a
 * delay, a thread that reconnects, and a status. Every time is in seconds on the run's clock.
 */
@NullMarked
package lineside.per.internal.sensing;

import org.jspecify.annotations.NullMarked;
