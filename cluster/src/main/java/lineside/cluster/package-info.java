/**
 * Runs the jobs of {@code lineside.app.batch} on Apache Spark. It knows nothing of what they do.
 */
@NullMarked
package lineside.cluster;

import org.jspecify.annotations.NullMarked;
