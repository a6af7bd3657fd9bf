// The pointer on the floor: it moves, turns and sizes things, and pans and zooms the view.

import { byId, clamp } from '../page/dom.js';
import { turned } from './floor.js';

export const stepped = (value, step) => Number((Math.round(value / step) * step).toFixed(1));

/** Half the width and the depth of the rectangle around a thing as it is turned. */
export function halves({ width, depth, angle }) {
  const [cos, sin] = turned(1, 0, angle).map(Math.abs);
  return [(cos * width + sin * depth) / 2, (sin * width + cos * depth) / 2];
}

/** An angle from -180 to 180. */
export const wrapped = (degrees) => Number((180 - ((((180 - degrees) % 360) + 360) % 360)).toFixed(1));

export class Dragging {
  /** onChoice() hears when another thing is chosen. */
  constructor(view, draft, onChoice) {
    this.view = view;
    this.draft = draft;
    const { root } = view;
    /** @type {any} */
    let drag;
    root.addEventListener('pointerdown', (event) => {
      if (!event.isPrimary) return;
      const handle = event.target.closest('.handle')?.id;
      const key = handle ? draft.chosen : event.target.closest('.thing')?.key;
      drag = { handle, thing: view.thing(key), from: view.under(event), began: event };
      root.setPointerCapture(event.pointerId);
      if (key !== undefined && key !== draft.chosen) {
        draft.chosen = key;
        onChoice();
      }
    });
    root.addEventListener('pointermove', (event) => {
      if (drag?.began.pointerId !== event.pointerId) return;
      // A click must not snap what it only means to choose.
      drag.moved ||= Math.hypot(event.clientX - drag.began.clientX, event.clientY - drag.began.clientY) > 3;
      if (drag.moved) this.follow(drag, event);
    });
    root.addEventListener('lostpointercapture', () => {
      if (drag?.thing && drag.moved) draft.edit(() => {});
      drag = undefined;
    });
    root.addEventListener('wheel', (event) => {
      event.preventDefault();
      const before = view.under(event);
      view.camera.scale = clamp(view.camera.scale * Math.exp(-clamp(event.deltaY, -60, 60) * 0.003), 0.005, 10);
      this.pan(before, view.under(event));
    }, { passive: false });
  }

  pan(from, to) {
    const { camera } = this.view;
    camera.x += from[0] - to[0];
    camera.y += from[1] - to[1];
    this.view.draw();
  }

  /** With Alt held, nothing snaps. */
  follow({ handle, thing, from }, event) {
    const { view, draft } = this;
    const to = view.under(event);
    if (!thing) {
      this.pan(from, to);
      return;
    }
    const step = event.altKey ? 0.1 : Number(byId('snap').value);
    const [dx, dy] = [to[0] - thing.x, to[1] - thing.y];
    if (handle === 'size-handle') {
      const grown = turned(to[0] - from[0], to[1] - from[1], -thing.angle);
      const [width, depth] = [thing.width, thing.depth].map((side, i) => Math.max(10, stepped(side + 2 * grown[i], step)));
      view.held = { key: thing.key, width, depth };
      draft.edit(() => Object.assign(draft.entry(thing.key), { width, depth }), false);
      return;
    }
    const pose = handle
      ? { angle: wrapped(stepped((Math.atan2(dy, dx) * 180) / Math.PI - 90, !thing.turnsFreely ? 90 : event.altKey ? 0.1 : 5)) }
      : this.snapped(thing, [thing.x + to[0] - from[0], thing.y + to[1] - from[1]], step);
    view.held = { key: thing.key, ...pose };
    draft.edit(() => draft.place(thing.key, { ...thing, ...pose }), false);
  }

  /** To the grid or, within a few pixels, to the cell's gap from a neighbour. */
  snapped(thing, centre, step) {
    const { view } = this;
    const own = halves(thing);
    const near = step < 1 ? 0 : 6 / view.camera.scale;
    const [x, y] = centre.map((value, axis) => {
      const flush = view.things().filter((other) => other.key !== thing.key)
        .map((other) => ({ at: [other.x, other.y], room: halves(other).map((half, i) => half + own[i] + view.data.gap) }))
        .filter(({ at, room }) => Math.abs(at[1 - axis] - centre[1 - axis]) < room[1 - axis])
        .flatMap(({ at, room }) => [-1, 1].map((side) => at[axis] + (side * Math.ceil(10 * room[axis] - 1e-6)) / 10))
        .find((place) => Math.abs(place - value) < near);
      return flush === undefined ? stepped(value, step) : stepped(flush, 0.1);
    });
    return { x, y };
  }
}
