/**
 * Everything that enters the chain in live running, and the one driver that steps it. The same
 * setup and the same entries give the same events, so nothing here owns a clock, thread, file or
 * socket.
 */
@NullMarked
package lineside.app.journal;

import org.jspecify.annotations.NullMarked;
