/** What perception, the signal converter and their surroundings say to each other. */
@NullMarked
package lineside.signalling;

import org.jspecify.annotations.NullMarked;
