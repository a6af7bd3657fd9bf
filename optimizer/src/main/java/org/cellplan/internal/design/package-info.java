/** The stages of a design, and the loop over them. */
@NullMarked
package org.cellplan.internal.design;

import org.jspecify.annotations.NullMarked;
