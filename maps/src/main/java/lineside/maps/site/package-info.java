/**
 * A site: a railway as a user or a public source describes it, before it has VIPs or telegrams.
 * Turning one into a Digital Map notes everything that was skipped, assumed or ambiguous.
 */
@NullMarked
package lineside.maps.site;

import org.jspecify.annotations.NullMarked;
