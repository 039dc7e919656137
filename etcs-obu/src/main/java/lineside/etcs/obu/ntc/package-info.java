/**
 * National train control systems, which protect the train in level NTC (Subset-026 4.4.17). They
 * are users of the on-board like the driver: they read its status and give it inputs.
 */
@NullMarked
package lineside.etcs.obu.ntc;

import org.jspecify.annotations.NullMarked;
