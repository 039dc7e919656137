/**
 * What the driver and the train are told of track conditions (Subset-026 5.18, 5.20). A step that a
 * place has triggered is not taken back when the train slows down or sets back (A.3.5.1).
 */
@NullMarked
package lineside.etcs.obu.internal.condition;

import org.jspecify.annotations.NullMarked;
