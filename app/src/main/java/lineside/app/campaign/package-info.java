/**
 * Many random approaches through the closed loop. An approach is a scenario that follows from the
 * campaign's seed and its own number alone, so threads and resuming change no figure.
 */
@NullMarked
package lineside.app.campaign;

import org.jspecify.annotations.NullMarked;
