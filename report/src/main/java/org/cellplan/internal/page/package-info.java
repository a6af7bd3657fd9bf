/** The report page: what it says of each layout, and the one file that holds it. */
@NullMarked
package org.cellplan.internal.page;

import org.jspecify.annotations.NullMarked;
