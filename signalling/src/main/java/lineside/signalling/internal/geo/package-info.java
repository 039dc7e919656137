/** Local and earth-centred coordinates. */
@NullMarked
package lineside.signalling.internal.geo;

import org.jspecify.annotations.NullMarked;
