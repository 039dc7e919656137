/**
 * The built-in ride. It is written out as the files that a user would bring, and the rest of the
 * product learns of it through those files alone.
 */
@NullMarked
package lineside.app.demo;

import org.jspecify.annotations.NullMarked;
