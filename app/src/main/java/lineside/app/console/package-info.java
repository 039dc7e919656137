/** What commands show on standard error while they work. Nothing here touches standard output. */
@NullMarked
package lineside.app.console;

import org.jspecify.annotations.NullMarked;
