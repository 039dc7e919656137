/** The {@code locate} command: Localization alone, on a recorded log. */
@NullMarked
package lineside.app.locate;

import org.jspecify.annotations.NullMarked;
