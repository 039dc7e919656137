/** The files of maps, routes and users' telegrams. Each format carries a version. */
@NullMarked
package lineside.maps.file;

import org.jspecify.annotations.NullMarked;
