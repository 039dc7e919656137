/**
 * Where the train is, and where the things it was told about are (Subset-026 3.6).
 *
 * <p>Every position is metres along one axis that grows in the direction of the train's
 * orientation. Stored data stays in place on that axis, and a new reference group corrects the
 * train's position on it, which equals the relocation of 3.6.4.3. Positions taken under different
 * orientations are not comparable.
 */
@NullMarked
package lineside.etcs.obu.internal.position;

import org.jspecify.annotations.NullMarked;
