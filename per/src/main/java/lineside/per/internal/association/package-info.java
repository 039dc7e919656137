/**
 * Which lights belong to the target signal, and which to its neighbours. All frames are matched at
 * once, because an error of the pose moves them all together.
 */
@NullMarked
package lineside.per.internal.association;

import org.jspecify.annotations.NullMarked;
