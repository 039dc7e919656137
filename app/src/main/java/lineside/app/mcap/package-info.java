/**
 * Recordings as MCAP: of a live run, in segments that replay to the same events, and of a ride, to
 * look at. Recording never holds up the cycle, and deletes nothing but its own oldest segments.
 */
@NullMarked
package lineside.app.mcap;

import org.jspecify.annotations.NullMarked;
