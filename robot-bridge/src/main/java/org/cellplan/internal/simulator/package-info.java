/** A simulated Ned behind a rosbridge server on the loopback address. */
@NullMarked
package org.cellplan.internal.simulator;

import org.jspecify.annotations.NullMarked;
