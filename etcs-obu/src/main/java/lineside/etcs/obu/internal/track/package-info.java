/**
 * The description of the track ahead: speed profiles, restrictions, gradients, level crossings,
 * adhesion, track conditions and national values (Subset-026 3.7.3, 3.11, 3.12, 3.18.2). It is
 * stored as trackside gave it, and reduced to one train only when it is supervised.
 */
@NullMarked
package lineside.etcs.obu.internal.track;

import org.jspecify.annotations.NullMarked;
