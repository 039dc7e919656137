/** The {@code detect} command: lamps and signal frames in pictures, with no map. */
@NullMarked
package lineside.app.detect;

import org.jspecify.annotations.NullMarked;
