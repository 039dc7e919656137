/**
 * The protection against undesirable movement (Subset-026 3.14.2 to 3.14.4), and the distance that
 * a train may set back after a trip. It finds reasons to brake and commands nothing itself.
 */
@NullMarked
package lineside.etcs.obu.internal.protection;

import org.jspecify.annotations.NullMarked;
