/** Running work: threads, seeds and progress. */
@NullMarked
package org.cellplan.internal.task;

import org.jspecify.annotations.NullMarked;
