/**
 * The ETCS language of Subset-026 3.6.0, chapters 6 to 8, and the virtual message that carries it.
 *
 * <p>Every value is immutable. Each layout is declared once and both reads and writes. Decoding
 * never throws, whatever the bits: it gives a {@link lineside.etcs.language.Decoded}. Building
 * throws {@link IllegalArgumentException} rather than drop or invent a value.
 */
@NullMarked
package lineside.etcs.language;

import org.jspecify.annotations.NullMarked;
