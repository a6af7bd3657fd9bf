/** Regressors and baselines side by side on one dataset. */
@NullMarked
package org.cellplan.internal.comparison;

import org.jspecify.annotations.NullMarked;
