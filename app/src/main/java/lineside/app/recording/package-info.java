/** Readers of what a vehicle recorded beside its video and positions. */
@NullMarked
package lineside.app.recording;

import org.jspecify.annotations.NullMarked;
