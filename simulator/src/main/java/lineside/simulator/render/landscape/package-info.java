/**
 * What the renderer draws: sky, ground, tracks, signals and all that stands beside them. It is for
 * the renderer alone.
 */
@NullMarked
package lineside.simulator.render.landscape;

import org.jspecify.annotations.NullMarked;
