/** The command {@code eval}: scores PER on labelled data, and reports how far it can be trusted. */
@NullMarked
package lineside.app.eval;

import org.jspecify.annotations.NullMarked;
