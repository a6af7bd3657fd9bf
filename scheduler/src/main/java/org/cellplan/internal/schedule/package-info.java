/**
 * The order of parts, and the cycle of moves, with which one arm tends three machines. Station 0 is
 * the input and output; stations 1 to 3 are the machines.
 */
@NullMarked
package org.cellplan.internal.schedule;

import org.jspecify.annotations.NullMarked;
