/** What talks to the simulated train: balises, RBCs, the infill unit and Operational Execution. */
@NullMarked
package lineside.app.simulate.trackside;

import org.jspecify.annotations.NullMarked;
