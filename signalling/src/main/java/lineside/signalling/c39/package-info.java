/**
 * Interface C39 between the signal converter and perception (TAURO 7.8, 7.9, 13.1.1): its messages
 * and their wire form.
 */
@NullMarked
package lineside.signalling.c39;

import org.jspecify.annotations.NullMarked;
