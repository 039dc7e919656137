/**
 * Interface C26 between the signal converter and REP (TAURO 7.10, 7.11, 13.1.2): expected aspects
 * and their wire form.
 */
@NullMarked
package lineside.signalling.c26;

import org.jspecify.annotations.NullMarked;
