/**
 * One picture or ride set against its labels. The same input gives the same result on any thread.
 */
@NullMarked
package lineside.datasets.scoring;

import org.jspecify.annotations.NullMarked;
