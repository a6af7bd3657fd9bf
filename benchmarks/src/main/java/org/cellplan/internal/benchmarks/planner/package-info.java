/** The parts of the planner benchmark. */
@NullMarked
package org.cellplan.internal.benchmarks.planner;

import org.jspecify.annotations.NullMarked;
