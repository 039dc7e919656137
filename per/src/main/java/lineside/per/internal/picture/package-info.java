/**
 * A camera picture as perception sees it. Each picture has its own timestamp and is the one owner
 * of its native pixels, which nobody changes.
 */
@NullMarked
package lineside.per.internal.picture;

import org.jspecify.annotations.NullMarked;
