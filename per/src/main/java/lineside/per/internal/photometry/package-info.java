/**
 * Plain measurements of colour and brightness. They use no network, so that a safe aspect rests on
 * two independent readings of the pixels.
 */
@NullMarked
package lineside.per.internal.photometry;

import org.jspecify.annotations.NullMarked;
