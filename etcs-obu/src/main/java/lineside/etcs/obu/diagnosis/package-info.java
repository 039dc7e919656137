/** Why the on-board refused a message, shortened an authority or reported an error. */
@NullMarked
package lineside.etcs.obu.diagnosis;

import org.jspecify.annotations.NullMarked;
