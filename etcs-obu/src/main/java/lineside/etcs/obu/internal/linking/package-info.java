/**
 * The announced balise groups and virtual information points, in one chain, and the check that each
 * is found where it was announced (Subset-026 3.4.4, 3.16.2.3, 3.16.2.7). One expectation window is
 * supervised at a time.
 */
@NullMarked
package lineside.etcs.obu.internal.linking;

import org.jspecify.annotations.NullMarked;
