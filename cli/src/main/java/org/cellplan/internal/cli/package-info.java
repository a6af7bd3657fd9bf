/** The commands, their progress and their messages. */
@NullMarked
package org.cellplan.internal.cli;

import org.jspecify.annotations.NullMarked;
