/** Frame catalogues, aspect codes and geometry, which are no API and change without notice. */
@NullMarked
package lineside.signalling.internal;

import org.jspecify.annotations.NullMarked;
