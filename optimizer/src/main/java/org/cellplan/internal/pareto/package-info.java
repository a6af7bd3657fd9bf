/** Multi-objective optimisation in general: dominance, NSGA-II and the measures of a front. */
@NullMarked
package org.cellplan.internal.pareto;

import org.jspecify.annotations.NullMarked;
