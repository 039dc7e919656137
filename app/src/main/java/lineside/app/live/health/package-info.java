/** How each component fares, how well the beat is held, and the metrics of both. */
@NullMarked
package lineside.app.live.health;

import org.jspecify.annotations.NullMarked;
