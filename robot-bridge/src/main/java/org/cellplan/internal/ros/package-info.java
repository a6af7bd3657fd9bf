/** The rosbridge protocol, a Ned's ROS names, and the files that ROS tools read. */
@NullMarked
package org.cellplan.internal.ros;

import org.jspecify.annotations.NullMarked;
