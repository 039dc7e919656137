/**
 * Video files and folders of images, read and written by FFmpeg. Pictures come upright,
 * progressive, with 8 bits and square pixels, and with strictly rising times that start at 0.
 */
@NullMarked
package lineside.per.internal.video;

import org.jspecify.annotations.NullMarked;
