/**
 * What surrounds the pipeline on the simulated train: its driver, its position sensors and its
 * faulty links.
 */
@NullMarked
package lineside.app.simulate.train;

import org.jspecify.annotations.NullMarked;
