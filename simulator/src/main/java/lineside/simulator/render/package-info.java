/**
 * Draws the view from a cab. A picture depends only on the scene, the conditions, the seed and the
 * shot, never on the pictures before it. No projection code is shared with perception, so that an
 * error in one cannot cancel in the other.
 */
@NullMarked
package lineside.simulator.render;

import org.jspecify.annotations.NullMarked;
