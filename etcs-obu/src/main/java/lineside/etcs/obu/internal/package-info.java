/**
 * The workings of the on-board, which are no API and change without notice. {@code cycle} joins the
 * other packages, which hold one subject of the standard each.
 */
@NullMarked
package lineside.etcs.obu.internal;

import org.jspecify.annotations.NullMarked;
