/** The modes and levels of Subset-026 chapter 4. */
@NullMarked
package lineside.etcs.obu.mode;

import org.jspecify.annotations.NullMarked;
