/**
 * From single telegrams to the message of a balise group or virtual information point, with its
 * direction, duplicates and consistency (Subset-026 3.4.2, 3.15.9, 3.16.2). Nothing here knows of
 * linking, and no input makes it throw.
 */
@NullMarked
package lineside.etcs.obu.internal.balise;

import org.jspecify.annotations.NullMarked;
