/** The table of aspect codes. */
@NullMarked
package lineside.signalling.internal.aspect;

import org.jspecify.annotations.NullMarked;
