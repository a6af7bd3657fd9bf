// Opens the cell, or offers the examples, and joins the editor's parts.

import { byId, html } from '../page/dom.js';
import { Commands } from './commands.js';
import { Designing } from './designing.js';
import { Draft, ROBOT } from './draft.js';
import { Dragging } from './dragging.js';
import { FloorView } from './floor.js';
import { Forecast } from './forecast.js';
import { Panel } from './panel.js';
import { ask, say } from './server.js';
import { Saving } from './storage.js';

const EMPTY_CELL = { robot: { model: 'niryo-ned2' }, gap: 10, components: [] };

async function start() {
  const opened = await ask('open');
  const draft = new Draft((isFinal) => {
    view.draw();
    forecast.changed(isFinal);
    if (isFinal) showState();
  });
  const view = new FloorView(draft);
  const saving = new Saving(draft, opened);
  const panel = new Panel(opened.schema, draft, view);
  const onChoice = () => {
    panel.open('Chosen');
    showState();
    view.draw();
    forecast.reshade();
  };
  let needsFitting = true;
  const forecast = new Forecast(draft, view, {
    onChoice,
    onAnswer: (isFinal) => {
      if (needsFitting && view.data) view.fit();
      needsFitting &&= !view.data;
      panel.showProblems();
      if (isFinal) showState();
    },
  });

  function showState() {
    byId('undo').disabled = !draft.past.length;
    byId('redo').disabled = !draft.future.length;
    byId('copy').disabled = draft.chosen === ROBOT;
    byId('delete').disabled = draft.chosen === ROBOT;
    byId('fix').textContent = draft.isFixed(draft.chosen) ? 'Free' : 'Fix';
    saving.keep();
    panel.drawSoon();
  }

  /** Runs Check or Verify, and gives the answer if it found nothing wrong and still holds. */
  async function examine(name, doing) {
    const asked = forecast.key();
    byId('verdict').textContent = doing;
    const answer = await ask(name, draft.state).catch((error) => ({ problems: [{ text: error.message }] }));
    const isCurrent = asked === forecast.key();
    byId('verdict').textContent = !isCurrent ? 'The layout changed meanwhile.' : answer.problems?.[0].text ?? '';
    forecast.judged = isCurrent ? asked : '';
    if (isCurrent && (answer.problems || answer.notes.length)) forecast.showProblems(answer.problems ?? view.problems, answer.notes);
    panel.showProblems();
    return isCurrent && !answer.problems ? answer : undefined;
  }

  byId('check').addEventListener('click', async () => {
    if (await examine('check', 'Checking…')) byId('verdict').textContent = 'Nothing is wrong with the cell: some layout reaches every station.';
  });
  byId('verify').addEventListener('click', async () => {
    const answer = await examine('verify', 'Planning the cycle…');
    if (answer) forecast.play(answer.scene);
  });
  byId('form').addEventListener('change', (event) => { event.target.isCommitted = true; }, true);
  byId('form').addEventListener('input', (event) => { event.target.isCommitted = false; }, true);
  new Dragging(view, draft, onChoice);
  new Commands(draft, view, { onChoice, save: () => saving.save() });
  new Designing(draft, {
    onProblems: (problems) => forecast.showProblems(problems),
    onLayout: (layout) => {
      draft.edit(() => Object.assign(draft.state, { spots: layout.spots, base: layout.base }));
      if (layout.scene) forecast.play(layout.scene);
    },
  });

  async function begin(state) {
    byId('start').hidden = true;
    document.querySelector('main').hidden = false;
    draft.load(state);
    if (state.spots.length || (draft.components.every((entry) => entry.at) && draft.isFixed(ROBOT))) return;
    // A layout in which the arm can work is a better start than any free places.
    const waiting = ['check', 'verify', 'fix-all'].map(byId);
    waiting.forEach((button) => { button.disabled = true; });
    byId('verdict').textContent = 'Looking for a first layout that works…';
    const first = await ask('check', state).finally(() => waiting.forEach((button) => { button.disabled = false; }));
    byId('verdict').textContent = '';
    if (first.spots && !draft.past.length) {
      draft.adopt(first, true);
      needsFitting = true;
      forecast.changed(true);
    }
  }

  const kept = saving.kept();
  byId('file').textContent = opened.file;
  if (kept ?? opened.cell) {
    if (kept && JSON.stringify(kept.cell) !== JSON.stringify(opened.cell)) say('Your unsaved edits are back.');
    await begin(kept ?? { cell: structuredClone(opened.cell), spots: [] });
    return;
  }
  byId('start').hidden = false;
  byId('examples').append(...Object.entries({ nothing: EMPTY_CELL, ...opened.examples }).map(([name, cell]) =>
    html('button', { id: `example-${name}`, click: () => begin({ cell: { ...cell, name: undefined }, spots: [] }) },
      html('b', {}, name), cell.notes ?? (cell.components.length ? 'A table and boxes.' : 'An arm on an empty floor.'))));
}

start().catch((error) => say(error.message));
