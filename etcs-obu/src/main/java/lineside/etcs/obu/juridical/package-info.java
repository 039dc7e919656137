/**
 * Juridical data after Subset-027 3.1.0: its messages, and a recorder that derives them from what
 * went into a cycle and came out of it. One declaration of each layout writes and reads it. The
 * recorder cannot affect the on-board, and touches no file.
 */
@NullMarked
package lineside.etcs.obu.juridical;

import org.jspecify.annotations.NullMarked;
