/**
 * The Digital Map (TAURO 7.1.2) and the routes that REP cuts from it. Everything here is immutable.
 * Distances along a track are measured in three dimensions, as a wheel rolls them, and heights are
 * those of the rail top above the WGS 84 ellipsoid.
 */
@NullMarked
package lineside.maps;

import org.jspecify.annotations.NullMarked;
