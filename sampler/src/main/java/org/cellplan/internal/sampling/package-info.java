/** Datasets of random legs. */
@NullMarked
package org.cellplan.internal.sampling;

import org.jspecify.annotations.NullMarked;
