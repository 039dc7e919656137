/**
 * The train of a run: one that is built in, or the user's {@code train.yaml}. A file gives a train
 * that the on-board can supervise, or a message that names the key at fault.
 */
@NullMarked
package lineside.app.train;

import org.jspecify.annotations.NullMarked;
