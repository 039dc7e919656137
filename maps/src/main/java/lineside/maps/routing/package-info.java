/** Finds the route of a journey between places. A route never reverses. */
@NullMarked
package lineside.maps.routing;

import org.jspecify.annotations.NullMarked;
