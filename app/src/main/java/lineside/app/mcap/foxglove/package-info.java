/**
 * The messages of Foxglove's protobuf schemas that a recording holds, with the numbers of
 * {@code @foxglove/schemas} 2.1.
 */
@NullMarked
package lineside.app.mcap.foxglove;

import org.jspecify.annotations.NullMarked;
