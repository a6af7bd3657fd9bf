/**
 * cellplan as a library. This package is its whole public interface; all below {@code
 * org.cellplan.internal} may change in any release.
 */
@NullMarked
package org.cellplan;

import org.jspecify.annotations.NullMarked;
