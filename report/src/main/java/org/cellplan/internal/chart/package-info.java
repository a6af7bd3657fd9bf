/** Plots: the front, convergence, and grids of small charts. */
@NullMarked
package org.cellplan.internal.chart;

import org.jspecify.annotations.NullMarked;
