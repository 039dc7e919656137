/**
 * Judges a run against the truth and against its scenario's expectations. It changes nothing in the
 * run.
 */
@NullMarked
package lineside.app.simulate.audit;

import org.jspecify.annotations.NullMarked;
