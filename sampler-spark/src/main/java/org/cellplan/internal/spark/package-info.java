/** Sampling as a Spark job. */
@NullMarked
package org.cellplan.internal.spark;

import org.jspecify.annotations.NullMarked;
