/** Comparing search algorithms over several seeds, at equal evaluations. */
@NullMarked
package org.cellplan.internal.study;

import org.jspecify.annotations.NullMarked;
