/**
 * What a run leaves behind: its events, its summary, a report that opens offline, and an annotated
 * video. Users' text stays text in all of them.
 */
@NullMarked
package lineside.app.report;

import org.jspecify.annotations.NullMarked;
