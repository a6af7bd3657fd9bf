// Draws the cell from above, to scale. Its own coordinates are the cell's millimetres.

import { caption, line, linearAxis, polyline, rampColour } from '../page/chart.js';
import { byId, hex, svg } from '../page/dom.js';
import { ROBOT } from './draft.js';

export const turned = (x, y, degrees) => {
  const [cos, sin] = [Math.cos, Math.sin].map((f) => f((degrees * Math.PI) / 180));
  return [cos * x - sin * y, sin * x + cos * y];
};

const rectangle = ([minX, maxX, minY, maxY], attributes) =>
  svg('rect', { x: minX, y: minY, width: maxX - minX, height: maxY - minY, ...attributes });

export class FloorView {
  constructor(draft) {
    this.draft = draft;
    this.root = byId('floor');
    /** The middle of the view, and its pixels for a millimetre. */
    this.camera = { x: 0, y: 0, scale: 0.3 };
    /** @type {any} The last preview that could be drawn. */
    this.data = undefined;
    /** @type {any} */
    this.shading = undefined;
    /** @type {any} A thing that is being dragged, as it is ahead of the preview. */
    this.held = undefined;
    this.problems = [];
    new ResizeObserver(() => this.draw()).observe(this.root);
  }

  /** The components from the lowest up, with the robot under all but what is flat. Each has its key, pose and size. */
  things() {
    if (!this.data) return [];
    const { things, spots, base, robot } = this.data;
    return [
      ...things.map((thing, i) => ({ ...thing, ...spots[i], key: thing.name })),
      { ...robot, ...base, key: ROBOT, name: 'robot', top: 1, turnsFreely: true, fill: 0xd5dae0, edge: 0x5b6875, shapes: [], slots: [], ways: [] },
    ].map((thing) => (thing.key === this.held?.key ? { ...thing, ...this.held } : thing))
      .sort((a, b) => Math.sign(a.top) - Math.sign(b.top) || b.width * b.depth - a.width * a.depth);
  }

  thing(key) {
    return this.things().find((thing) => thing.key === key);
  }

  fit() {
    if (!this.data) return;
    const { outline: [minX, maxX, minY, maxY], base, robot } = this.data;
    const { reach } = robot;
    const [left, right] = [Math.min(minX, base.x - reach), Math.max(maxX, base.x + reach)];
    const [low, high] = [Math.min(minY, base.y - reach), Math.max(maxY, base.y + reach)];
    const scale = 0.86 * Math.min(this.root.clientWidth / (right - left), this.root.clientHeight / (high - low));
    this.camera = { x: (left + right) / 2, y: (low + high) / 2, scale };
    this.draw();
  }

  toPixels(x, y) {
    const { camera, root } = this;
    return [root.clientWidth / 2 + (x - camera.x) * camera.scale, root.clientHeight / 2 - (y - camera.y) * camera.scale];
  }

  /** Where a pointer is on the floor. */
  under({ clientX, clientY }) {
    const { left, top, width, height } = this.root.getBoundingClientRect();
    const { x, y, scale } = this.camera;
    return [x + (clientX - left - width / 2) / scale, y - (clientY - top - height / 2) / scale];
  }

  draw() {
    if (!this.data) return;
    const { scale } = this.camera;
    const { bench, outline, robot } = this.data;
    const things = this.things();
    const base = things.find(({ key }) => key === ROBOT);
    const [x, y] = this.toPixels(0, 0);
    this.root.replaceChildren(...this.grid(),
      svg('g', { transform: `matrix(${scale} 0 0 ${-scale} ${x} ${y})` },
        this.squares(),
        svg('circle', { class: 'reach', cx: base.x, cy: base.y, r: robot.reach }, svg('title', {}, 'The greatest reach of the tool')),
        bench ? rectangle(bench, { class: 'bench' }) : [],
        rectangle(outline, { class: 'outline' }),
        things.map((thing) => this.drawThing(thing)),
        things.filter(({ key }) => key === this.draft.chosen).map((thing) => this.handles(thing))),
      ...this.labels(things));
  }

  grid() {
    const { clientWidth: width, clientHeight: height } = this.root;
    const { x, y, scale } = this.camera;
    const ticks = (middle, pixels) => linearAxis([middle - pixels / scale / 2, middle + pixels / scale / 2], '', 1e-9).ticks(pixels / 55);
    return [
      ...ticks(x, width).flatMap(([value, text]) => {
        const [at] = this.toPixels(value, 0);
        return [line('grid', at, 0, at, height), caption(at, height - 4, 'middle', text, { class: 'rule' })];
      }),
      ...ticks(y, height).flatMap(([value, text]) => {
        const [, at] = this.toPixels(0, value);
        return [line('grid', 0, at, width, at), at < height - 18 ? caption(17, at + 3, 'middle', text, { class: 'rule' }) : ''];
      }),
    ];
  }

  squares() {
    if (!this.shading) return [];
    const { x, y, side, count, times, least, most } = this.shading;
    return times.flatMap((time, i) => {
      const [left, low] = [x + (i % count) * side, y + Math.floor(i / count) * side];
      return time === null ? [] : rectangle([left, left + side, low, low + side],
        { class: 'square', fill: rampColour((time - least) / (most - least || 1)), opacity: 0.6 });
    });
  }

  drawThing({ key, name, x, y, angle, width, depth, fill, edge, shapes, slots, ways }) {
    const own = this.problems.filter((problem) => (key === ROBOT ? problem.ofRobot : problem.about === key));
    const kinds = ['thing', !this.draft.isFixed(key) && 'free', key === this.draft.chosen && 'chosen', own.length && 'faulty'];
    const pixel = 1 / this.camera.scale;
    const cross = ({ name: slot, at: [u, v] }) => svg('path', {
      class: own.some((problem) => problem.slot === slot) ? 'slot faulty' : 'slot',
      d: `M${u - 4 * pixel} ${v}h${8 * pixel}M${u} ${v - 4 * pixel}v${8 * pixel}`,
    });
    // A way runs from its point outwards, and its arrow the other way.
    const arrow = (corners) => {
      const [[u, v], [fromU, fromV]] = corners;
      return [polyline('way', corners), svg('path', {
        class: 'head',
        d: 'M0 0L9 3.5V-3.5Z',
        transform: `translate(${u} ${v}) rotate(${(Math.atan2(fromV - v, fromU - u) * 180) / Math.PI}) scale(${pixel})`,
      })];
    };
    const group = svg('g', { class: kinds.filter(Boolean).join(' '), 'data-name': key === ROBOT ? '' : name, transform: `translate(${x} ${y}) rotate(${angle})` },
      svg('title', {}, [name, ...own.map((problem) => problem.text)].join('\n')),
      rectangle([-width / 2, width / 2, -depth / 2, depth / 2], { class: 'body', fill: hex(fill), stroke: hex(edge) }),
      shapes.map((bounds) => rectangle(bounds, { class: 'shape', stroke: hex(edge) })),
      (key === ROBOT ? [[[0.45 * width, 0], [0, 0]]] : ways).filter((corners) => corners.length > 1).flatMap(arrow),
      slots.map(cross));
    group.key = key;
    return group;
  }

  handles({ x, y, angle, width, depth }) {
    const pixel = 1 / this.camera.scale;
    return svg('g', { transform: `translate(${x} ${y}) rotate(${angle})` },
      svg('circle', { id: 'turn-handle', class: 'handle', cx: 0, cy: depth / 2 + 18 * pixel, r: 6 * pixel }, svg('title', {}, 'Drag to turn')),
      svg('rect', { id: 'size-handle', class: 'handle', x: width / 2, y: depth / 2, width: 10 * pixel, height: 10 * pixel }, svg('title', {}, 'Drag to size')));
  }

  /** Each name goes to the first of a few places at which it covers no other. */
  labels(things) {
    const written = [];
    return [...things].sort((a, b) => Number(b.key === this.draft.chosen) - Number(a.key === this.draft.chosen)).flatMap(({ name, x, y }) => {
      const letters = [...name];
      const text = letters.length > 18 ? `${letters.slice(0, 17).join('')}…` : name;
      const [across, down] = this.toPixels(x, y);
      const half = 3.4 * text.length;
      const top = [-8, 17, -21].map((by) => down + by)
        .find((at) => written.every((other) => Math.abs(other.across - across) > other.half + half || Math.abs(other.top - at) > 12));
      if (top === undefined) return [];
      written.push({ across, top, half });
      return caption(across, top, 'middle', text);
    });
  }
}
