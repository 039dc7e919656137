/**
 * National Values (Subset-026 3.18.2), their defaults (A.3.2) and their reading from packet 3.
 * Values are immutable and in SI units; what the standard calls infinite is infinite here.
 */
@NullMarked
package lineside.etcs.obu.internal.national;

import org.jspecify.annotations.NullMarked;
