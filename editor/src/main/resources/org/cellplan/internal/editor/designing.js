// A design: its front as it grows, and then its verified layouts to choose from.

import { linearAxis, plot } from '../page/chart.js';
import { byId, capital, counted, fixed, percent, svg } from '../page/dom.js';
import { ask, say } from './server.js';

export class Designing {
  /** onLayout(answer) puts a chosen layout on the floor, and onProblems(problems) shows why there is none. */
  constructor(draft, { onLayout, onProblems }) {
    this.draft = draft;
    this.onLayout = onLayout;
    this.onProblems = onProblems;
    this.designed = '';
    byId('design').addEventListener('click', () => this.run().catch((error) => say(error.message)));
    byId('stop').addEventListener('click', () => ask('stop').catch((error) => say(error.message)));
  }

  async run() {
    this.designed = JSON.stringify(this.draft.cell);
    byId('design').disabled = true;
    byId('stop').hidden = false;
    try {
      let job = await ask('design', { ...this.draft.state, effort: byId('effort').value });
      while (!job.isOver) {
        byId('verdict').textContent = `${capital(job.stage)}: ${percent(job.share)}. The points are predictions, and are not verified yet.`;
        this.plot(job.front.map(([area, time]) => ({ area, time })));
        await new Promise((resolve) => { setTimeout(resolve, 300); });
        job = await ask('progress');
      }
      this.plot(job.layouts);
      byId('verdict').textContent = job.problems ? 'No layout was found.'
        : `${counted(job.layouts.length, 'layout')} verified. Choose one below to put it on the floor.`;
      if (job.problems) this.onProblems(job.problems);
    } finally {
      byId('design').disabled = false;
      byId('stop').hidden = true;
    }
  }

  /** Only a verified layout has an id. */
  plot(layouts) {
    byId('front').replaceChildren();
    if (!layouts.length) return;
    const chart = plot(byId('front'), 190,
      linearAxis(layouts.map(({ area }) => area), 'Floor area (m²)'),
      linearAxis(layouts.map(({ time }) => time), layouts[0].id ? 'Cycle time (s)' : 'Predicted (s)', 0.15));
    chart.root.append(...layouts.map(({ id, area, time }, i) => {
      const place = { transform: `translate(${chart.x(area)} ${chart.y(time)})` };
      if (!id) return svg('circle', { ...place, r: 2.5, fill: '#9fb0c3' });
      const choose = (event) => this.choose(i, event.currentTarget).catch((error) => say(error.message));
      return svg('g', { ...place, class: 'point', role: 'button', tabindex: 0, click: choose, keydown: (event) => event.key === 'Enter' && choose(event) },
        svg('title', {}, `${id}: ${fixed(area, 4)} m², ${fixed(time, 2)} s`),
        svg('circle', { class: 'halo', r: 9 }), svg('circle', { class: 'dot', r: 5, fill: '#1f62a8' }));
    }));
  }

  async choose(index, point) {
    const answer = await ask('choose', { layout: index });
    for (const other of byId('front').querySelectorAll('.point')) other.setAttribute('aria-pressed', other === point);
    // Its cycle holds only for the cell that was designed.
    this.onLayout(this.designed === JSON.stringify(this.draft.cell) ? answer : { ...answer, scene: undefined });
  }
}
