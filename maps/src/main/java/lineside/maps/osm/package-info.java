/**
 * OpenStreetMap as a source. Extracts are streamed, so memory grows with the railway in them and
 * not with the file. What a tag leaves ambiguous is listed and never guessed.
 */
@NullMarked
package lineside.maps.osm;

import org.jspecify.annotations.NullMarked;
