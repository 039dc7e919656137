/**
 * The chain in real time, on a vehicle. The cycle's thread never waits for a picture, a disk, a
 * socket or a browser; every queue between threads is bounded; and no authority is assumed.
 */
@NullMarked
package lineside.app.live;

import org.jspecify.annotations.NullMarked;
