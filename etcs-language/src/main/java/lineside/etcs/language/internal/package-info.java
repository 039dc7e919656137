/** What only the on-board needs. It is no API and changes without notice. */
@NullMarked
package lineside.etcs.language.internal;

import org.jspecify.annotations.NullMarked;
