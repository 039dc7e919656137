/**
 * Perception's function "read target signal aspect" (TAURO chapter 8). Messages, poses and pictures
 * go in, and reports come out. It never sees an expected aspect.
 */
@NullMarked
package lineside.per;

import org.jspecify.annotations.NullMarked;
