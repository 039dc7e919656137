/**
 * A radio block centre and a radio infill unit for closed-loop runs. They meet an on-board only in
 * the bits of Subset-026 messages of system version 2.1, and own no clock or socket.
 */
@NullMarked
package lineside.simulator.rbc;

import org.jspecify.annotations.NullMarked;
