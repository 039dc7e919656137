/**
 * The function "read target signal aspect" (TAURO 8.2.2). Messages, poses and pictures go in, and
 * reports come out. It never sees an expected aspect.
 */
@NullMarked
package lineside.per.internal.rtsa;

import org.jspecify.annotations.NullMarked;
