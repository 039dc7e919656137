/**
 * {@code etcs curves}: the braking curves and supervision limits of one train, as a table and a
 * plot. Every figure comes from the code that the on-board supervises with.
 */
@NullMarked
package lineside.app.curves;

import org.jspecify.annotations.NullMarked;
