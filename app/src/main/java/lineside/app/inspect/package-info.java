/**
 * The {@code inspect} command. A file's kind is told by its content, and it is then read by the
 * same reader that every other command uses.
 */
@NullMarked
package lineside.app.inspect;

import org.jspecify.annotations.NullMarked;
