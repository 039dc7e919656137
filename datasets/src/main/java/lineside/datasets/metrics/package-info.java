/** Figures over many results. None depends on the order of the results, and none keeps them. */
@NullMarked
package lineside.datasets.metrics;

import org.jspecify.annotations.NullMarked;
