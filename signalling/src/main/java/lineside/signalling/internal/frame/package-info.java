/**
 * Signal frames as data: their size, lamps and aspects (TAURO 7.8.1.1.6). No country has a branch
 * in code.
 */
@NullMarked
package lineside.signalling.internal.frame;

import org.jspecify.annotations.NullMarked;
