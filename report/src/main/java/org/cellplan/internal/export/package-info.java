/** One layout as a file to build it from: a table, a CAD drawing, or sheets to print. */
@NullMarked
package org.cellplan.internal.export;

import org.jspecify.annotations.NullMarked;
