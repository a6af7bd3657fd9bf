// A layout's cycle in time, and the arm's kinematics. All is in metres, radians and seconds.
// A transform is 12 numbers: its x, y and z axes, then its origin.

import { clamp } from './dom.js';

export const IDENTITY = [1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0];

/** @type {(t: number[], vector: number[]) => number[]} */
export const rotate = (t, [x, y, z]) => [
  t[0] * x + t[3] * y + t[6] * z,
  t[1] * x + t[4] * y + t[7] * z,
  t[2] * x + t[5] * y + t[8] * z,
];

export function apply(t, point) {
  const [x, y, z] = rotate(t, point);
  return [x + t[9], y + t[10], z + t[11]];
}

export const compose = (a, b) => [
  ...rotate(a, b.slice(0, 3)),
  ...rotate(a, b.slice(3, 6)),
  ...rotate(a, b.slice(6, 9)),
  ...apply(a, b.slice(9)),
];

/** The base's frame, then each axis's, in the cell's frame. */
export function framesAt(robot, angles) {
  const frames = [robot.pose];
  robot.axes.forEach((axis, j) => {
    const value = axis.multiplier * angles[axis.leader] + axis.offset;
    const [cos, sin] = [Math.cos(value), Math.sin(value)];
    const move = axis.slides ? [...IDENTITY.slice(0, 11), value] : [cos, sin, 0, -sin, cos, 0, 0, 0, 1, 0, 0, 0];
    frames.push(compose(frames[j], compose(axis.parentFromJoint, move)));
  });
  return frames;
}

export const toolIn = (robot, frames) => apply(frames[frames.length - 1], robot.lastFromTool.slice(9));

export class Cycle {
  constructor(layout) {
    const { knotsPerUnit } = layout.cell;
    this.robot = { ...layout.cell.robot, pose: layout.base.pose };
    const width = 1 + 2 * this.robot.joints.length;
    this.legs = layout.legs.map((leg) => {
      // Each knot is a time, the angles and the speeds, stored as changes from the knot before.
      const rows = [];
      let totals = new Array(width).fill(0);
      for (let at = 0; at < leg.knots.length; at += width) {
        totals = totals.map((total, i) => total + leg.knots[at + i]);
        rows.push(totals.map((total) => total / knotsPerUnit));
      }
      return { ...leg, rows };
    });
    this.duration = 0;
    this.trips = layout.segments.map((segment, index) => {
      const { leg, dwell } = segment;
      const trip = { ...segment, index, leg: this.legs[leg], start: this.duration };
      this.duration += trip.leg.duration + dwell;
      return trip;
    });
  }

  /** The trip under way at a time, whether it has arrived, and the joints' angles and speeds. */
  at(time) {
    let trip = this.trips[0];
    for (const later of this.trips) if (later.start <= time) trip = later;
    const elapsed = time - trip.start;
    return { trip, arrived: elapsed >= trip.leg.duration, ...this.onLeg(trip.leg, elapsed) };
  }

  /** Joins the knots by cubics, as a controller joins the trajectory's rows. */
  onLeg({ rows }, time) {
    let knot = 0;
    while (knot + 2 < rows.length && rows[knot + 1][0] <= time) knot++;
    const [a, b = a] = rows.slice(knot, knot + 2);
    const span = b[0] - a[0] || 1;
    const u = clamp((time - a[0]) / span, 0, 1);
    const count = this.robot.joints.length;
    const [angles, speeds] = [[], []];
    for (let j = 1; j <= count; j++) {
      const mean = (b[j] - a[j]) / span;
      const [first, last] = [a[j + count], b[j + count]];
      const square = 3 * mean - 2 * first - last;
      const cube = first + last - 2 * mean;
      angles.push(a[j] + span * u * (first + u * (square + u * cube)));
      speeds.push(first + u * (2 * square + 3 * u * cube));
    }
    return { angles, speeds };
  }

  /** The tool's path along a leg. */
  path(leg) {
    const steps = 60;
    leg.path ??= Array.from({ length: steps + 1 }, (_, i) =>
      toolIn(this.robot, framesAt(this.robot, this.onLeg(leg, (leg.duration * i) / steps).angles)));
    return leg.path;
  }
}
