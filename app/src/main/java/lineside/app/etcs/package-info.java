/** The ETCS tools of the command line. */
@NullMarked
package lineside.app.etcs;

import org.jspecify.annotations.NullMarked;
