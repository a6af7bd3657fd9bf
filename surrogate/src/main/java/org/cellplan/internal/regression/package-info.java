/**
 * Regressors, trained through Tribuo and compiled to flat arrays. No Tribuo type leaves this
 * package.
 */
@NullMarked
package org.cellplan.internal.regression;

import org.jspecify.annotations.NullMarked;
