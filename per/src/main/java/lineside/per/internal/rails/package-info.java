/**
 * Aligns the mapped track with the rails in a picture, and projects the map into it with an honest
 * error. The camera is taken to ride on the mapped track, so its own rails are the pair beneath it.
 * Earlier pictures only say where to look: each view rests on the evidence of one picture.
 */
@NullMarked
package lineside.per.internal.rails;

import org.jspecify.annotations.NullMarked;
