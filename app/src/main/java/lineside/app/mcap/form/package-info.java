/**
 * The stored form of a setup and of the journal's entries, as JSON. Every name here is part of the
 * format, which later releases must read: add to them, and change none. Numbers come back exactly.
 */
@NullMarked
package lineside.app.mcap.form;

import org.jspecify.annotations.NullMarked;
