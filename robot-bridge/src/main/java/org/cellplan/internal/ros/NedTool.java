package org.cellplan.internal.ros;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.robot.Robot;

/** The tools that a Ned recognises. */
public enum NedTool {
  GRIPPER_1(11, "Gripper 1", 0.085, 0.085),
  GRIPPER_2(12, "Gripper 2", 0.113, 0.110),
  GRIPPER_3(13, "Gripper 3", 0.1215, 0.114),
  GRIPPER_4(14, "Gripper 4", 0.1215, Double.NaN),
  ELECTROMAGNET(30, "the electromagnet", 0.0225, 0.027),
  VACUUM(31, "the vacuum pump", 0.047, 0.045),
  VACUUM_2(32, "Vacuum 2", Double.NaN, 0.035);

  private static final double SAME_LENGTH = 0.001;

  private final int id;
  private final String title;

  /** Metres from the flange to the tool centre point; NaN where the arm does not take the tool. */
  private final double onNed;

  private final double onNed2;

  NedTool(int id, String title, double onNed, double onNed2) {
    this.id = id;
    this.title = title;
    this.onNed = onNed;
    this.onNed2 = onNed2;
  }

  public static Optional<NedTool> withId(int id) {
    return Arrays.stream(values()).filter(tool -> tool.id == id).findFirst();
  }

  /** The tools whose centre point is where a Ned's or a Ned2's design has it. */
  public static List<NedTool> fitting(Robot robot) {
    boolean ned2 = robot.name().equals("niryo-ned2");
    Vec3 centre = robot.tipFromTool().origin();
    return Arrays.stream(values())
        .filter(
            tool ->
                centre.distanceTo(new Vec3(ned2 ? tool.onNed2 : tool.onNed, 0, 0)) <= SAME_LENGTH)
        .toList();
  }

  public int id() {
    return id;
  }

  /** Such as {@code Gripper 1 (id 11)}. */
  public String label() {
    return title + " (id " + id + ")";
  }

  public boolean hasJaws() {
    return id < ELECTROMAGNET.id;
  }

  /** The {@code cmd_type} that takes hold of a part, or lets go of it. */
  public int command(boolean hold) {
    if (this == ELECTROMAGNET) {
      return hold ? 21 : 22;
    }
    if (hasJaws()) {
      return hold ? 2 : 1;
    }
    return hold ? 10 : 11;
  }
}
