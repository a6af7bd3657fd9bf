/** Flat drawings of a layout and of the front, whatever file they end up in. */
@NullMarked
package org.cellplan.internal.drawing;

import org.jspecify.annotations.NullMarked;
