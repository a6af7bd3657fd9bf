/** Ways to write a layout down as genes. */
@NullMarked
package org.cellplan.internal.encoding;

import org.jspecify.annotations.NullMarked;
