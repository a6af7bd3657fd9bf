package org.cellplan.internal.ros;

import org.cellplan.internal.io.UserException;

/** The robot refused or failed, or the run was stopped. */
public final class RobotException extends UserException {
  private static final long serialVersionUID = 1;

  public RobotException(String message) {
    super(message, null);
  }

  public RobotException(String message, Throwable cause) {
    super(message, cause);
  }

  @Override
  public int exitStatus() {
    return 4;
  }
}
