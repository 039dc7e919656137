/** What the threads of a live run are started with, talk through and stopped by. */
@NullMarked
package lineside.app.live.threads;

import org.jspecify.annotations.NullMarked;
