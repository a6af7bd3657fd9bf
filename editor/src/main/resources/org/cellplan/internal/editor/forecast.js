// What cellplan says of the layout as it stands: its figures and problems, its picture, and the shading of the floor.

import { ramp } from '../page/chart.js';
import { byId, fixed, html, sizeOf } from '../page/dom.js';
import { Cycle } from '../page/motion.js';
import { Playback } from '../page/playback.js';
import { armMeshes } from '../page/solids.js';
import { ROBOT } from './draft.js';
import { ask, oneAtATime } from './server.js';

export class Forecast {
  /** onAnswer(isFinal) hears when the floor has been drawn afresh, and onChoice() when a problem's thing is chosen. */
  constructor(draft, view, { onAnswer, onChoice }) {
    this.draft = draft;
    this.view = view;
    this.onAnswer = onAnswer;
    this.onChoice = onChoice;
    this.playback = new Playback(() => {});
    this.isFinal = true;
    /** The state whose verified cycle is on show. */
    this.verified = '';
    /** The state that Check or Verify has last spoken of. */
    this.judged = '';
    this.refresh = oneAtATime(() => this.preview());
    this.reshade = oneAtATime(() => this.shade());
    byId('shade').addEventListener('click', () => {
      byId('shade').setAttribute('aria-pressed', !this.isShading());
      this.reshade();
    });
  }

  changed(isFinal) {
    this.isFinal = isFinal;
    if (this.judged && this.judged !== this.key()) {
      this.judged = '';
      byId('verdict').textContent = '';
    }
    if (this.verified && this.verified !== this.key()) {
      this.verified = '';
      this.playback.play(false);
      byId('verdict').textContent = 'The layout has changed since it was verified.';
    }
    this.refresh();
  }

  /** All that a cycle depends on, in one order. */
  key() {
    const { cell, spots, base } = this.draft.state;
    return JSON.stringify([cell, base, spots.map(({ name, x, y, angle }) => JSON.stringify([name, x, y, angle])).sort()]);
  }

  async preview() {
    const { draft, view, isFinal } = this;
    const asked = this.key();
    const answer = await ask('preview', { ...draft.state, scene: isFinal && !this.verified });
    const isCurrent = asked === this.key();
    if (answer.things) {
      view.data = answer;
      if (isCurrent && isFinal) view.held = undefined;
      if (isCurrent && !this.verified) draft.adopt(answer);
    }
    const time = answer.predictedTimeS;
    byId('forecast').replaceChildren(...(answer.things ? [
      html('b', {}, `${fixed(answer.areaM2, 4)} m²`), ` (${sizeOf(answer.outline.map((edge) => edge / 1000))} mm) · `,
      ...(time ? [html('b', {}, `about ${fixed(time, 1)} s`), ' a cycle: a prediction, with no detours'] : ['no cycle time yet']),
    ] : []));
    this.showProblems(answer.problems, answer.notes);
    if (answer.scene && !this.verified) this.show(answer.scene, true);
    if (isCurrent && isFinal) this.reshade();
    this.onAnswer(isCurrent && isFinal);
  }

  showProblems(problems, notes = []) {
    const { draft, view } = this;
    view.problems = problems;
    const choose = (name) => {
      draft.chosen = name;
      this.onChoice();
    };
    byId('problems').replaceChildren(
      ...problems.slice(0, 30).map(({ about, text }) =>
        html('li', {}, about ? html('button', { class: 'link', click: () => choose(about) }, text) : text)),
      ...notes.map((note) => html('li', { class: 'note' }, note)));
    view.draw();
  }

  /** Plays the verified cycle of the layout as it stands. */
  play(scene) {
    this.verified = this.key();
    byId('verdict').replaceChildren('Verified: ', html('b', {}, `${fixed(scene.time, 2)} s`),
      ` a cycle, ${fixed(scene.partsPerHour, 0)} parts an hour, on ${fixed(scene.area, 4)} m².`,
      scene.blocksRest ? ' The arm cannot rest or calibrate in it.' : '');
    this.show(scene, false);
    this.playback.play(true);
  }

  show(scene, isStill) {
    byId('stage-card').classList.toggle('is-still', isStill);
    // The arm's meshes take long to make, and seldom change.
    const arm = JSON.stringify(scene.cell.robot);
    if (arm === this.arm) scene.cell.robot = this.playback.layout.cell.robot;
    const keepsSide = arm === this.arm && isStill;
    this.arm = arm;
    armMeshes(scene.cell.robot);
    this.playback.show(scene, new Cycle(scene), keepsSide);
  }

  isShading() {
    return byId('shade').getAttribute('aria-pressed') === 'true';
  }

  async shade() {
    const { draft, view } = this;
    const name = draft.chosen === ROBOT ? undefined : draft.chosen;
    const squares = this.isShading() ? await ask('shade', { ...draft.state, name }).catch(() => undefined) : undefined;
    const times = squares?.times.filter((time) => time !== null) ?? [];
    const [least, most] = [Math.min(...times), Math.max(...times)];
    view.shading = this.isShading() && times.length ? { ...squares, least, most } : undefined;
    byId('shade-legend').hidden = !this.isShading();
    byId('shade-legend').replaceChildren(...(times.length
      ? [`Predicted with ${name ?? 'the robot'} there: ${fixed(least, 1)} s`, ramp(), `${fixed(most, 1)} s`]
      : [`No place for ${name ?? 'the robot'}, as it is turned, makes the cell work.`]));
    view.draw();
  }
}
