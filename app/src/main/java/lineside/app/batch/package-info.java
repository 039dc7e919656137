/** Many independent items through one piece of code, on this machine's threads or on a cluster. */
@NullMarked
package lineside.app.batch;

import org.jspecify.annotations.NullMarked;
