// The column of forms: for the chosen thing, the steps, the parts or the whole cell.

import { brief, byId, html } from '../page/dom.js';
import { ACTIONS, ROBOT } from './draft.js';
import { Forms } from './forms.js';

const WORK_FIELDS = ['process', 'repeat', 'partsPerPass'];

export class Panel {
  constructor(schema, draft, view) {
    this.schema = schema;
    this.draft = draft;
    this.view = view;
    this.tab = 'Chosen';
    this.forms = new Forms(schema, {
      edit: (change) => draft.edit(change),
      choices: (name) => this.choices(name),
      onRename: (path, before, after) => this.renamed(path, before, after),
    });
    byId('tabs').append(...['Chosen', 'Arm', 'Steps', 'Parts', 'Cell'].map((tab) =>
      html('button', { id: `tab-${tab}`, click: () => this.open(tab) }, tab)));
  }

  open(tab) {
    this.tab = tab;
    this.draw();
  }

  choices(name) {
    const { draft } = this;
    if (name === 'part' && this.tab === 'Steps') return Object.keys(draft.cell.parts ?? {});
    return ACTIONS.includes(name)
      ? draft.components.flatMap((entry) => Object.keys(entry.points ?? {}).map((point) => `${entry.name}.${point}`)) : [];
  }

  renamed(path, before, after) {
    const { draft } = this;
    if (path === 'component/name') draft.renamed(before, after);
    if (path === 'component/points') draft.renamed(`${draft.chosen}.${before}`, `${draft.chosen}.${after}`);
    if (path === 'cell/parts') draft.cell.process?.filter((step) => step.part === before).forEach((step) => { step.part = after; });
  }

  /** It waits until the focus has moved on, so that Tab and a click land where they were meant to. */
  drawSoon() {
    clearTimeout(this.waiting);
    this.waiting = setTimeout(() => this.draw(), 120);
  }

  draw() {
    for (const button of byId('tabs').children) button.setAttribute('aria-pressed', button.textContent === this.tab);
    const focused = /** @type {any} */ (document.activeElement);
    const typed = byId('form').contains(focused) && focused.value !== focused.defaultValue && focused.matches('input');
    // What is being typed must not be wiped. Its own change brings the next drawing.
    if (typed && !focused.isCommitted) return;
    const content = html('div', {}, ...this.content());
    // A form that is replaced loses its open list and a click that is under way.
    const isSame = this.shown?.cell === this.draft.cell && this.shown.text === JSON.stringify(this.draft.cell) && this.shown.content.isEqualNode(content);
    if (isSame && !typed) return;
    this.shown = { cell: this.draft.cell, text: JSON.stringify(this.draft.cell), content: content.cloneNode(true) };
    const id = this.forms.focusOn ?? (byId('form').contains(focused) ? focused.id : '');
    this.forms.focusOn = undefined;
    byId('form').replaceChildren(html('div', { id: 'own-problems' }), ...content.childNodes);
    this.showProblems();
    byId(id)?.focus();
    byId(id)?.select?.();
  }

  showProblems() {
    const { chosen } = this.draft;
    const isOwn = (problem) => (this.tab === 'Arm' || chosen === ROBOT ? problem.ofRobot : problem.about === chosen);
    const own = this.view.problems.filter((problem) => (['Chosen', 'Arm'].includes(this.tab) ? isOwn(problem) : !problem.about));
    byId('own-problems')?.replaceChildren(...own.slice(0, 2).map(({ text }) => html('p', { class: 'problem' }, text)));
  }

  content() {
    const { draft, forms, schema } = this;
    const ofCell = (names) => forms.fields(draft.cell, { ...schema, required: names }, 'cell', names);
    if (this.tab === 'Steps') return ofCell(WORK_FIELDS);
    if (this.tab === 'Parts') return ofCell(['parts']);
    if (this.tab === 'Cell') {
      const elsewhere = ['$schema', 'format', 'robot', 'components', 'parts', ...WORK_FIELDS];
      return forms.fields(draft.cell, { ...schema, required: ['name', 'gap', 'margin'] }, 'cell',
        Object.keys(schema.properties).filter((name) => !elsewhere.includes(name)));
    }
    const key = this.tab === 'Arm' ? ROBOT : draft.chosen;
    const kind = key === ROBOT ? 'robot' : 'component';
    return [...this.place(key), ...forms.fields(draft.entry(key) ?? {}, schema.definitions[kind], kind)];
  }

  /** Where a thing stands now, whether or not the cell fixes it there. */
  place(key) {
    const { draft, view } = this;
    const thing = view.thing(key);
    if (!thing) return [];
    const names = key === ROBOT && Array.isArray(draft.entry(key).z) ? ['x', 'y', 'z', 'angle'] : ['x', 'y', 'angle'];
    const change = (name, text) => draft.edit(() => {
      if (text.trim() === '' || !Number.isFinite(Number(text))) return;
      draft.place(key, { ...view.thing(key), [name]: Number(text) });
      if (name === 'z') draft.state.base.z = Number(text);
    });
    return [html('fieldset', {}, html('legend', {}, draft.isFixed(key) ? 'Fixed at' : 'Free, and now at'), names.map((name) =>
      html('label', { class: 'field' }, html('span', {}, name),
        html('input', { id: `place/${name}`, value: brief(thing[name], 1), change: (event) => change(name, event.target.value) }))))];
  }
}
