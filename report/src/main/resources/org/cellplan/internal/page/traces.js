// The charts that run along a cycle's time: the process, the joints' speeds, and the tool's speed and tilt.

import { caption, chartIn, line, linearAxis, polyline } from './chart.js';
import { brief, byId, clamp, svg } from './dom.js';
import { compose, framesAt, toolIn } from './motion.js';

export class Traces {
  /** seek(time) moves the playback. */
  constructor(layout, cycle, seek) {
    this.layout = layout;
    this.cycle = cycle;
    this.seek = seek;
    const perTrip = clamp(Math.ceil(2400 / cycle.trips.length), 4, 80);
    this.samples = cycle.trips.flatMap(({ leg, start }) => Array.from({ length: perTrip + 1 }, (_, i) => {
      const time = (leg.duration * i) / perTrip;
      return { time: start + time, leg, ...cycle.onLeg(leg, time) };
    }));
    this.cursors = [];
    this.draw();
  }

  draw() {
    this.cursors = [];
    this.drawTimeline();
    this.drawSpeeds();
    this.drawTool();
  }

  showMoment(time) {
    for (const { cursor, x } of this.cursors) cursor.setAttribute('transform', `translate(${x(time)})`);
  }

  /** A chart of rows, each with a name, over the cycle's time. A click moves the playback. */
  rows(id, label, names, pitch) {
    const { duration } = this.cycle;
    const bottom = names.length * pitch;
    const { root, width } = chartIn(byId(id), bottom + 24, label);
    const longest = Math.max(...names.map((name) => name.length));
    const [left, right] = [clamp(12 + 6.5 * longest, 76, width / 3), width - 14];
    const x = (time) => left + ((right - left) * time) / duration;
    for (const [time, text] of linearAxis([0, duration], '', 1e-6).ticks((right - left) / 60)) {
      root.append(line('grid', x(time), 0, x(time), bottom), caption(x(time), bottom + 14, 'middle', `${text} s`));
    }
    const room = Math.floor((left - 8) / 6.5);
    names.forEach((name, i) => root.append(caption(left - 8, (i + 0.5) * pitch + 4, 'end',
      name.length > room ? `${[...name].slice(0, room - 1).join('')}…` : name, { class: 'title' })));
    const cursor = root.appendChild(line('cursor', 0, 0, 0, bottom));
    this.cursors.push({ cursor, x });
    root.addEventListener('click', (event) => {
      const box = root.getBoundingClientRect();
      this.seek((((event.clientX - box.left) * (width / box.width) - left) / (right - left)) * duration);
    });
    return { add: (...marks) => cursor.before(...marks), x, left, right };
  }

  drawTimeline() {
    const { trips, duration } = this.cycle;
    const points = [...new Set(trips.map((trip) => trip.point))];
    const { add, x } = this.rows('timeline', 'The process over the cycle', points, 24);
    trips.forEach(({ leg, start, dwell, busy, point, action }, i) => {
      const top = 24 * points.indexOf(point);
      const bar = (kind, from, to) => svg('rect', { class: kind, x: x(from), y: top + 3, width: x(to) - x(from), height: 12 },
        svg('title', {}, `${action} at ${leg.to}`));
      const arrival = start + leg.duration;
      add(bar('moving', start, arrival), bar('dwelling', arrival - (dwell ? 0 : duration / 600), arrival + dwell));
      for (const [from, to] of restsOf(leg)) add(bar('waiting', start + from, start + to));
      if (!busy) return;
      const from = (arrival + dwell + trips[(i + 1) % trips.length].leg.leaves) % duration;
      // A point may be busy across the cycle's end.
      for (const [a, b] of [[from, Math.min(duration, from + busy)], [0, Math.min(duration, from + busy - duration)]]) {
        if (b > a) add(line('busy', x(a), top + 19, x(b), top + 19));
      }
    });
  }

  drawSpeeds() {
    const { joints } = this.cycle.robot;
    const { add, x, left, right } = this.rows('speeds', 'Joint speeds over the cycle', joints.map((joint) => joint.name), 46);
    joints.forEach((joint, j) => {
      const middle = (j + 0.5) * 46;
      add(line('grid', left, middle, right, middle),
        ...[-18, 18].map((side) => line('limit', left, middle + side, right, middle + side)),
        polyline('trace', [...this.samples.map(({ time, speeds }) => [x(time), middle - (18 * speeds[j]) / joint.speed]), [right, middle]]));
    });
  }

  drawTool() {
    const { robot } = this.cycle;
    const moment = 1e-4;
    const speed = ({ angles, speeds }) => {
      const [here, next] = [angles, angles.map((angle, j) => angle + moment * speeds[j])].map((at) => toolIn(robot, framesAt(robot, at)));
      return (1000 * Math.hypot(...here.map((value, i) => value - next[i]))) / moment;
    };
    const tilt = ({ angles, leg }) =>
      (leg.part ? (Math.acos(clamp(compose(framesAt(robot, angles).pop(), leg.part.pose)[8], -1, 1)) * 180) / Math.PI : 0);
    this.drawFigure('tool-speed', 'mm/s', this.samples.map(speed), 1000 * this.layout.cell.toolSpeed);
    byId('tilt').hidden = !this.cycle.legs.some((leg) => leg.part);
    if (!byId('tilt').hidden) this.drawFigure('tilt', '° of tilt', this.samples.map(tilt), 0);
  }

  /** The row's top is the limit where there is one, and else the peak. */
  drawFigure(id, unit, values, limit) {
    const top = Math.max(limit, ...values, 0.1);
    const { add, x, left, right } = this.rows(id, `${unit} over the cycle`, [`${brief(top, top < 20 ? 1 : 0)} ${unit}`], 56);
    add(line(limit ? 'limit' : 'grid', left, 4, right, 4), line('grid', left, 54, right, 54),
      polyline('trace', this.samples.map(({ time }, i) => [x(time), 54 - (50 * values[i]) / top])));
  }
}

/** The spans of a leg in which the arm stands still. */
const restsOf = ({ rows }) => rows.slice(1)
  .map((row, i) => [rows[i], row])
  .filter(([a, b]) => b[0] - a[0] > 0.01 && a.every((value, k) => k === 0 || Math.abs(value - b[k]) < 1e-4))
  .map(([a, b]) => [a[0], b[0]]);
