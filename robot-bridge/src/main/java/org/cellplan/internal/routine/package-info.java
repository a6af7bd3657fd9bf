/** What an arm is to do in a run, worked out and checked without a connection. */
@NullMarked
package org.cellplan.internal.routine;

import org.jspecify.annotations.NullMarked;
