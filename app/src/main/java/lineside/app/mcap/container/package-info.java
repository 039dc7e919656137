/**
 * The MCAP container, format version 0, with uncompressed chunks. It knows nothing of what the
 * messages mean.
 */
@NullMarked
package lineside.app.mcap.container;

import org.jspecify.annotations.NullMarked;
