/**
 * The main job: a recorded ride goes through the pipeline, and leaves events, a summary and a
 * report. {@code RideReplay} steps the cycles. Between two of them, {@code Screening} takes the
 * pictures off the {@code Reel} and shows them to PER. The brake command comes out of {@code
 * ShadowOnBoard}.
 */
@NullMarked
package lineside.app.run;

import org.jspecify.annotations.NullMarked;
