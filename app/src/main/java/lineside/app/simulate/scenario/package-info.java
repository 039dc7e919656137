/**
 * A scenario and its file (docs/simulation.md). Everything in a file is checked while it is read,
 * and a scenario with its seed decides the whole run.
 */
@NullMarked
package lineside.app.simulate.scenario;

import org.jspecify.annotations.NullMarked;
