/** Reproduces every figure that the docs quote. */
@NullMarked
package org.cellplan.internal.benchmarks;

import org.jspecify.annotations.NullMarked;
