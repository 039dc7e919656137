/** The Digital Map tools of the command line. */
@NullMarked
package lineside.app.map;

import org.jspecify.annotations.NullMarked;
