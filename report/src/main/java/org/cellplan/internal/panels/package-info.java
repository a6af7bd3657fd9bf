/** Grids of small charts that share their axes. */
@NullMarked
package org.cellplan.internal.panels;

import org.jspecify.annotations.NullMarked;
