/**
 * The lens, its place on the train, and the camera file. Pixel coordinates run right and down from
 * the centre of the top-left pixel; camera axes are x right, y down, z forward.
 */
@NullMarked
package lineside.per.internal.camera;

import org.jspecify.annotations.NullMarked;
