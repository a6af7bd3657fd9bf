// The buttons and keys that change the floor, and files that are dropped on the page.

import { byId, counted } from '../page/dom.js';
import { ROBOT } from './draft.js';
import { halves, stepped, wrapped } from './dragging.js';
import { ask, say } from './server.js';

/** What a new component starts as, sized to the arm. */
function starter(role, reach) {
  const side = stepped(reach / 5, 10);
  const height = stepped(reach / 15, 5);
  const points = role === 'station' ? { points: { point: { at: [0, 0, height + 15] } } } : {};
  return { name: role, role, width: side, depth: side, height, ...points, ...(role === 'obstacle' ? { at: [0, stepped(0.6 * reach, 10)] } : {}) };
}

export class Commands {
  /** onChoice() hears when another thing is chosen, and save() saves. */
  constructor(draft, view, { onChoice, save }) {
    this.draft = draft;
    this.view = view;
    this.onChoice = onChoice;
    const buttons = {
      add: () => draft.edit(() => draft.add(starter(byId('role').value, view.data?.robot.reach ?? 500))),
      copy: () => this.copy(),
      turn: () => this.move(0, 0, 90),
      fix: () => this.toggleFixed(),
      'fix-all': () => draft.edit(() => view.things().forEach((thing) => draft.fix(thing.key, thing))),
      delete: () => draft.chosen !== ROBOT && draft.edit(() => draft.remove(draft.chosen)),
      undo: () => draft.undo(),
      redo: () => draft.redo(),
      fit: () => view.fit(),
      save,
    };
    for (const [id, action] of Object.entries(buttons)) byId(id).addEventListener('click', action);
    document.addEventListener('keydown', (event) => this.press(event, buttons));
    document.addEventListener('dragover', (event) => event.preventDefault());
    document.addEventListener('drop', (event) => {
      event.preventDefault();
      for (const file of Array.from(event.dataTransfer.files)) this.take(file);
    });
    byId('upload').addEventListener('change', () => this.take(byId('upload').files[0]));
  }

  press(event, buttons) {
    const key = event.key.toLowerCase();
    const withControl = event.ctrlKey || event.metaKey;
    const step = Number(byId('snap').value) * (event.shiftKey ? 10 : 1);
    const onFloor = {
      arrowleft: () => this.move(-step, 0, 0),
      arrowright: () => this.move(step, 0, 0),
      arrowup: () => this.move(0, step, 0),
      arrowdown: () => this.move(0, -step, 0),
      r: () => this.move(0, 0, event.shiftKey ? -90 : 90),
      '[': () => this.move(0, 0, 5),
      ']': () => this.move(0, 0, -5),
      f: buttons.fix,
      n: () => this.chooseNext(),
      delete: buttons.delete,
      backspace: buttons.delete,
    };
    const anywhere = event.target.matches('input:not([type])')
      ? { s: () => { event.target.blur(); buttons.save(); } }
      : { s: buttons.save, z: event.shiftKey ? buttons.redo : buttons.undo, y: buttons.redo, d: buttons.copy };
    const action = withControl ? anywhere[key] : event.target === this.view.root && onFloor[key];
    if (!action) return;
    event.preventDefault();
    action();
  }

  move(right, up, degrees) {
    const { draft, view } = this;
    const thing = view.thing(draft.chosen);
    if (!thing) return;
    view.held = { key: thing.key, x: stepped(thing.x + right, 0.1), y: stepped(thing.y + up, 0.1), angle: wrapped(thing.angle + degrees) };
    draft.edit(() => draft.place(thing.key, view.held));
  }

  chooseNext() {
    const keys = this.view.things().map((thing) => thing.key);
    this.draft.chosen = keys[(keys.indexOf(this.draft.chosen) + 1) % keys.length];
    this.onChoice();
  }

  toggleFixed() {
    const { draft } = this;
    const thing = this.view.thing(draft.chosen);
    if (thing) draft.edit(() => (draft.isFixed(thing.key) ? draft.free(thing.key, thing) : draft.fix(thing.key, thing)));
  }

  copy() {
    const { draft, view } = this;
    const thing = view.thing(draft.chosen);
    if (!thing || thing.key === ROBOT) return;
    draft.edit(() => {
      draft.add(structuredClone(draft.entry(thing.key)));
      draft.place(draft.chosen, { ...thing, y: stepped(thing.y - 2 * halves(thing)[1] - view.data.gap - 0.1, 0.1) });
    });
  }

  /** A mesh becomes a piece of equipment, and a parts list's rows become components. */
  async take(file) {
    const { draft } = this;
    try {
      const { components, name, shape } = await ask('drop', file, { name: file.name });
      draft.edit(() => (components ?? [{ name, role: 'equipment', shapes: [shape] }]).forEach((entry) => draft.add(entry)));
      say(components ? `${counted(components.length, 'component')} came from ${file.name}.`
        : `${shape.mesh} is now beside the cell${shape.scale ? ', and is taken to be in metres' : ''}.`);
    } catch (error) {
      say(error.message);
    }
  }
}
