package org.cellplan.internal.timing;

import org.cellplan.internal.motion.Motion;

/**
 * One flowing motion between two work points: up the first retreat, across, and down the second.
 */
public record Leg(Retreat from, double leaveBlend, Motion across, Retreat to, double arriveBlend) {
  public double duration() {
    return from.time(leaveBlend) + across.duration() + to.time(arriveBlend);
  }

  public Motion motion() {
    return from.motion(leaveBlend).then(across).then(to.motion(arriveBlend).reversed());
  }
}
