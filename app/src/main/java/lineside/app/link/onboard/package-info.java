/**
 * The on-board in a box of its own. Its inputs reach it once and in order, or it fails to the safe
 * side: it never runs on with a message missing.
 */
@NullMarked
package lineside.app.link.onboard;

import org.jspecify.annotations.NullMarked;
