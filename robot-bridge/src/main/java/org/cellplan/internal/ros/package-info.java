/** ROS names and messages, and the files that ROS tools read. */
@NullMarked
package org.cellplan.internal.ros;

import org.jspecify.annotations.NullMarked;
