/** GeoJSON as QGIS reads and writes it: sites and railway networks in, views of a map out. */
@NullMarked
package lineside.maps.geojson;

import org.jspecify.annotations.NullMarked;
