/** Fixtures for the tests of every module; no product code depends on them. */
@NullMarked
package lineside.testkit;

import org.jspecify.annotations.NullMarked;
