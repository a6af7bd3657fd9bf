/** Flat drawings, and the top view of a layout, whatever file they end up in. */
@NullMarked
package org.cellplan.internal.drawing;

import org.jspecify.annotations.NullMarked;
