/** Driving an arm through the moves of a plan, and stopping it when anything goes wrong. */
@NullMarked
package org.cellplan.internal.run;

import org.jspecify.annotations.NullMarked;
