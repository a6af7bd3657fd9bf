/** OMPL behind the planner interface. The C++ half is in {@code src/main/cpp}. */
@NullMarked
package org.cellplan.internal.ompl;

import org.jspecify.annotations.NullMarked;
