/**
 * The one chain from sensors to brake command. Replay, live running and simulation only differ in
 * how they feed it: it owns no clock, thread, file or socket.
 */
@NullMarked
package lineside.app.pipeline;

import org.jspecify.annotations.NullMarked;
