/** PER on a thread of its own, with its cameras; or the watch on a PER in another box. */
@NullMarked
package lineside.app.live.perception;

import org.jspecify.annotations.NullMarked;
