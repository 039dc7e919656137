/**
 * The web page and its server. The run hands over immutable values and never waits for a browser;
 * browsers ask for the newest state, so nothing queues for a slow one.
 */
@NullMarked
package lineside.app.web;

import org.jspecify.annotations.NullMarked;
