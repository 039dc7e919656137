/**
 * One picture of one signal, from the expected places of its frames to what each is seen to show.
 * Every check here can only add a doubt.
 */
@NullMarked
package lineside.per.internal.reading;

import org.jspecify.annotations.NullMarked;
