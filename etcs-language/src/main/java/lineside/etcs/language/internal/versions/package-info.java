/**
 * Translation between system versions: Subset-026 6.6.3 and 6.6.4. An on-board that translates at
 * its edges need know version 2.1 only. Translate only messages that are consistent in their own
 * version (6.6.3.1.1).
 */
@NullMarked
package lineside.etcs.language.internal.versions;

import org.jspecify.annotations.NullMarked;
