/** The searches of Izui et al. (2013), Lim et al. (2016) and Kawabe et al., and random search. */
@NullMarked
package org.cellplan.internal.classic;

import org.jspecify.annotations.NullMarked;
