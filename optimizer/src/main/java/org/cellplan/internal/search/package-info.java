/** Searching for layouts: the algorithm's seam, and the default search. */
@NullMarked
package org.cellplan.internal.search;

import org.jspecify.annotations.NullMarked;
