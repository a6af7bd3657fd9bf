/** Footprints on a grid of 0.1 mm, and the moves that keep them apart. */
@NullMarked
package org.cellplan.internal.floor;

import org.jspecify.annotations.NullMarked;
