/**
 * The workings of perception, which are no API and change without notice. {@code rtsa} joins the
 * other packages, which hold one step each.
 */
@NullMarked
package lineside.per.internal;

import org.jspecify.annotations.NullMarked;
