/**
 * The main job: a recorded ride goes through the pipeline, and leaves events, a summary and a
 * report.
 */
@NullMarked
package lineside.app.run;

import org.jspecify.annotations.NullMarked;
