/**
 * Application engineering (TAURO 7.3.1.1.5): the telegrams that a level 1 trackside would send. No
 * authority passes a main signal that its aspect says nothing of, and where several routes are
 * possible, each figure is the most restrictive among them.
 */
@NullMarked
package lineside.maps.engineering;

import org.jspecify.annotations.NullMarked;
