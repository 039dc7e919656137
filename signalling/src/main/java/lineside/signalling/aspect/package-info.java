/** What a signal says: the EULYNX signal vector, and how much each vector allows a train. */
@NullMarked
package lineside.signalling.aspect;

import org.jspecify.annotations.NullMarked;
