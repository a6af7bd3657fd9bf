/** What people look at: drawings, plots and the report. */
@NullMarked
package org.cellplan.internal.report;

import org.jspecify.annotations.NullMarked;
