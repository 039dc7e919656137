/**
 * The first five stages: what comes from the track is received, checked, filtered and stored, and
 * acts when its place or time is reached.
 */
@NullMarked
package lineside.etcs.obu.internal.cycle.trackside;

import org.jspecify.annotations.NullMarked;
