/**
 * Checks a map against TAURO 11.1 and its telegrams against the map. Telegrams are judged from
 * their bits, with none of the code that engineered them, so that one mistake cannot pass twice.
 */
@NullMarked
package lineside.maps.check;

import org.jspecify.annotations.NullMarked;
