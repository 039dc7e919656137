/**
 * What the vehicle's own equipment tells Lineside, and is told by it, as JSON in datagrams. Nothing
 * unchecked gets through, and what is no longer repeated falls to its safe value.
 */
@NullMarked
package lineside.app.link.vehicle;

import org.jspecify.annotations.NullMarked;
