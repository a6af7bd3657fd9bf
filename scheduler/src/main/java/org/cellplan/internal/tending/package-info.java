/** A schedule's way in and out: the parts file, the trips in a layout, JSON and the Gantt chart. */
@NullMarked
package org.cellplan.internal.tending;

import org.jspecify.annotations.NullMarked;
