/** Places on the Earth, and where the train is. Heights are above the WGS84 ellipsoid. */
@NullMarked
package lineside.signalling.geo;

import org.jspecify.annotations.NullMarked;
