/** The configuration file of {@code live}, read and checked before anything is opened. */
@NullMarked
package lineside.app.live.config;

import org.jspecify.annotations.NullMarked;
