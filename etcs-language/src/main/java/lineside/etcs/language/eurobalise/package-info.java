/**
 * The coding of Eurobalise telegrams on the air gap: Subset-036 3.1.0, 4.3. Clause numbers in this
 * package are that document's. User bits come out only of a telegram that passed every check.
 */
@NullMarked
package lineside.etcs.language.eurobalise;

import org.jspecify.annotations.NullMarked;
