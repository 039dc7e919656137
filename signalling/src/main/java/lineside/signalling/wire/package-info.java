/**
 * The bytes of the messages between components: TAURO's packets, big-endian, inside an envelope.
 */
@NullMarked
package lineside.signalling.wire;

import org.jspecify.annotations.NullMarked;
