/**
 * Measures the product against FFmpeg's decoding alone. Both are started as whole processes, as a
 * user would start them, and nothing in the product knows that it is being measured.
 */
@NullMarked
package lineside.app.benchmark;

import org.jspecify.annotations.NullMarked;
