/**
 * How the renderer draws: projection, light, textures and pixels. It is for the renderer alone, and
 * knows nothing of railways but the truth that it collects.
 */
@NullMarked
package lineside.simulator.render.paint;

import org.jspecify.annotations.NullMarked;
