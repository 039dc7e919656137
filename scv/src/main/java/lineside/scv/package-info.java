/**
 * The signal converter (TAURO chapter 9). Inputs and a time go in; requests, virtual ETCS messages
 * and events come out. Nothing less restrictive than STOP is ever sent without a safe, valid
 * aspect.
 */
@NullMarked
package lineside.scv;

import org.jspecify.annotations.NullMarked;
