package org.cellplan.internal.robot;

/**
 * One axis of an arm's chain, and the joint that drives it. Most are that joint's own. On an arm
 * with parallel links, a follower mimics a joint that is elsewhere in the chain.
 *
 * @param frame the one that it moves, counted from 1
 * @param joint its name, place and inertia; the limits that hold are the leader's
 * @param leader the position in a configuration of the joint that drives it
 */
public record Axis(int frame, Joint joint, int leader, double multiplier, double offset) {

  Axis withJoint(Joint changed) {
    return new Axis(frame, changed, leader, multiplier, offset);
  }
}
