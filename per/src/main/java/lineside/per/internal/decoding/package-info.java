/**
 * From what single pictures show to a frame's aspect and its confidence. Evidence is counted in
 * seconds, so the frame rate changes only how soon an answer comes. No pixels are touched here.
 */
@NullMarked
package lineside.per.internal.decoding;

import org.jspecify.annotations.NullMarked;
