/** Judging a layout: by the surrogate, by the exact planner or by Izui's formula. */
@NullMarked
package org.cellplan.internal.score;

import org.jspecify.annotations.NullMarked;
