/** Geometry on the ground, exact to a millimetre over the tens of metres between two vertices. */
@NullMarked
package lineside.maps.geometry;

import org.jspecify.annotations.NullMarked;
