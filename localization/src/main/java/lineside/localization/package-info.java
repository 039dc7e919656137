/**
 * Where the train is on the Digital Map (TAURO 11.4). Fixes and odometer samples go in, in time
 * order; nothing here owns a clock, a thread or a file, so the same inputs give the same answers.
 */
@NullMarked
package lineside.localization;

import org.jspecify.annotations.NullMarked;
