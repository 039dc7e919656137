/**
 * The driver's display as values (Subset-026 4.7): what each mode offers and shows, trackside
 * texts, and the view of the route ahead. Nothing here draws, and nothing here brakes.
 */
@NullMarked
package lineside.etcs.obu.dmi;

import org.jspecify.annotations.NullMarked;
