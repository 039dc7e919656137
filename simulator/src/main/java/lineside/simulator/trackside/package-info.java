/**
 * What stands beside the line and runs on it: the interlocking and other trains. It knows the true
 * state of the railway, and nothing of what the train has read.
 */
@NullMarked
package lineside.simulator.trackside;

import org.jspecify.annotations.NullMarked;
