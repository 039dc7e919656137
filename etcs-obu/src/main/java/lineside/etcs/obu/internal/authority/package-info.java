/**
 * The movement authority with its timers, and what comes with it: the signalling related speed and
 * the mode profile (Subset-026 3.8, 3.11.6, 3.12.4). A timer only ever shortens an authority.
 */
@NullMarked
package lineside.etcs.obu.internal.authority;

import org.jspecify.annotations.NullMarked;
