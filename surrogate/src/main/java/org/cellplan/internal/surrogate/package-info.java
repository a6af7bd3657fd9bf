/** Surrogates: the features of a leg, training, held-out errors and model files. */
@NullMarked
package org.cellplan.internal.surrogate;

import org.jspecify.annotations.NullMarked;
