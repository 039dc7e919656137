/** Readers of what a vehicle recorded beside its video and positions. */
@NullMarked
package lineside.app.logs;

import org.jspecify.annotations.NullMarked;
