/**
 * REP's store of the aspects that Operational Execution expects the signals to show (TAURO 7.10,
 * 11.3.2).
 */
@NullMarked
package lineside.maps.expected;

import org.jspecify.annotations.NullMarked;
