/** The command line: its entry point and what all commands have in common. */
@NullMarked
package lineside.app;

import org.jspecify.annotations.NullMarked;
