/**
 * The converter's inputs that carry parts of the map. They are no API and change without notice.
 */
@NullMarked
package lineside.scv.internal;

import org.jspecify.annotations.NullMarked;
