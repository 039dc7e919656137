/**
 * The train's side of radio communication: sessions, reports, requests and what an RBC has ordered
 * (Subset-026 3.5, 3.6.5, 3.8.2, 3.10, 3.15.1, 3.16.3). Euroradio's safety layer is outside
 * Subset-026 and lies behind {@link lineside.etcs.obu.radio.Transport}.
 */
@NullMarked
package lineside.etcs.obu.internal.radio;

import org.jspecify.annotations.NullMarked;
