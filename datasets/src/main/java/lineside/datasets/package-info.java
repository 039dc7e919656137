/** Labelled pictures, and how well detections agree with their labels. */
@NullMarked
package lineside.datasets;

import org.jspecify.annotations.NullMarked;
