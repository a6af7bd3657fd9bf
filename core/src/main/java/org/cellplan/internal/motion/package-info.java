/** Timed motions: the vertical lift, the free leg and the trajectory of a cycle. */
@NullMarked
package org.cellplan.internal.motion;

import org.jspecify.annotations.NullMarked;
