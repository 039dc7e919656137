/** What is really so in a simulated run. The train learns of it only through its sensors. */
@NullMarked
package lineside.app.simulate.world;

import org.jspecify.annotations.NullMarked;
