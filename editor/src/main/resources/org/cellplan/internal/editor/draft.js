// The cell as it is being edited, with its history. Lengths are millimetres, and angles degrees.

/** The key of the robot among the components, whose keys are their names. */
export const ROBOT = Symbol('robot');

const isFree = (value) => String(value).trim().toLowerCase() === 'free';

export class Draft {
  /** onChange(isFinal) hears of every change. One in the middle of a drag is not final. */
  constructor(onChange) {
    this.onChange = onChange;
    /** @type {{cell: any, spots: any[], base?: any}} The spots and the base place what is free. */
    this.state = { cell: {}, spots: [] };
    /** @type {any} */
    this.chosen = ROBOT;
    this.past = [];
    this.future = [];
    this.settled = JSON.stringify(this.state);
  }

  get cell() {
    return this.state.cell;
  }

  get components() {
    return Array.isArray(this.cell.components) ? this.cell.components : [];
  }

  entry(key) {
    return key === ROBOT ? (this.cell.robot ??= {}) : this.components.find((entry) => entry.name === key);
  }

  /** Starts afresh, with nothing to undo. */
  load(state) {
    this.state = state;
    this.past = [];
    this.future = [];
    this.settled = JSON.stringify(state);
    this.onChange(true);
  }

  /** Takes the places that cellplan has found for what had none. That is no edit. */
  adopt({ spots, base }, overwrites = false) {
    const isSettled = this.settled === JSON.stringify(this.state);
    const own = overwrites ? [] : this.state.spots;
    this.state.spots = spots.map((spot) => (this.entry(spot.name)?.at ? spot : own.find(({ name }) => name === spot.name) ?? spot));
    this.state.base = overwrites || !this.state.base ? base : this.state.base;
    if (isSettled) this.settled = JSON.stringify(this.state);
  }

  edit(change, isFinal = true) {
    change();
    const now = JSON.stringify(this.state);
    if (isFinal && now !== this.settled) {
      this.past.push(this.settled);
      this.future = [];
      this.settled = now;
    }
    this.onChange(isFinal);
  }

  undo() {
    this.travel(this.past, this.future);
  }

  redo() {
    this.travel(this.future, this.past);
  }

  travel(from, to) {
    if (!from.length) return;
    to.push(this.settled);
    this.settled = from.pop();
    this.state = JSON.parse(this.settled);
    if (!this.entry(this.chosen)) this.chosen = ROBOT;
    this.onChange(true);
  }

  isFixed(key) {
    return key === ROBOT ? !isFree(this.entry(key).at) : Boolean(this.entry(key)?.at);
  }

  /** Puts a thing at {x, y, angle}: in the cell if that fixes it, and else among the spots. */
  place(key, { x, y, angle }) {
    const entry = this.entry(key);
    const setAngle = () => {
      if (angle || entry.angle !== undefined) entry.angle = angle;
    };
    if (key === ROBOT) {
      this.state.base = { z: 0, ...this.state.base, x, y, angle };
      if (!isFree(entry.at) && (x || y || entry.at)) entry.at = [x, y];
      if (!isFree(entry.angle)) setAngle();
      return;
    }
    this.state.spots = [...this.state.spots.filter(({ name }) => name !== key), { name: key, x, y, angle }];
    if (entry.at) entry.at = [x, y];
    if (entry.at || entry.turnable === false) setAngle();
  }

  fix(key, pose) {
    const entry = this.entry(key);
    entry.at = [pose.x, pose.y];
    if (key === ROBOT) {
      if (isFree(entry.angle)) delete entry.angle;
      if (Array.isArray(entry.z)) entry.z = pose.z;
      if (!pose.x && !pose.y) delete entry.at;
    }
    this.place(key, pose);
  }

  free(key, pose) {
    if (key === ROBOT) Object.assign(this.entry(key), { at: 'free', angle: 'free' });
    else delete this.entry(key).at;
    this.place(key, pose);
  }

  /** Adds a component under a name that no other has, and chooses it. */
  add(entry) {
    const stem = String(entry.name).replace(/-\d+$/, '');
    let { name } = entry;
    for (let number = 2; this.entry(name); number++) name = `${stem}-${number}`;
    this.cell.components = [...this.components, { ...entry, name }];
    this.chosen = name;
  }

  /** Its steps go with it. */
  remove(name) {
    this.cell.components = this.components.filter((entry) => entry.name !== name);
    if (Array.isArray(this.cell.process)) {
      this.cell.process = this.cell.process.filter((step) => !ACTIONS.some((action) => step[action]?.startsWith?.(`${name}.`)));
      if (!this.cell.process.length) delete this.cell.process;
    }
    this.chosen = ROBOT;
  }

  /** Follows a component's or a point's new name through the steps and the spots. Names are as in "station.point". */
  renamed(before, after) {
    for (const step of Array.isArray(this.cell.process) ? this.cell.process : []) {
      for (const action of ACTIONS.filter((name) => step[name] === before || step[name]?.startsWith?.(`${before}.`))) {
        step[action] = after + step[action].slice(before.length);
      }
    }
    this.state.spots.filter(({ name }) => name === before).forEach((spot) => { spot.name = after; });
    if (this.chosen === before) this.chosen = after;
  }
}

export const ACTIONS = ['pick', 'place', 'visit'];
