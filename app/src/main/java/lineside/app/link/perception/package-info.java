/**
 * PER in a box of its own: C39 and the poses (C62) in datagrams. Times cross between the two clocks
 * so that a delay can only make evidence older.
 */
@NullMarked
package lineside.app.link.perception;

import org.jspecify.annotations.NullMarked;
