// Every layout in small, and two side by side.

import { byId, drawingOf, fixed, hex, html, signed, svg } from './dom.js';

export class Gallery {
  constructor(report, choose) {
    this.all = report.all;
    const span = Math.max(...this.all.flatMap(({ outline: [minX, maxX, minY, maxY] }) => [maxX - minX, maxY - minY]));
    this.buttons = this.all.map((layout) => html('button', { click: () => choose(layout) },
      thumbnail(layout, 1.06 * span), `${layout.id} · ${fixed(layout.time, 1)}\u00a0s`));
    byId('thumbnails').replaceChildren(...this.buttons);
    byId('comparison').hidden = this.all.length < 2;
    byId('rival').append(...this.all.map((layout) => html('option', {}, layout.id)));
    byId('rival').selectedIndex = report.baseline ? this.all.length - 1 : 0;
    byId('rival').addEventListener('change', () => this.compare());
  }

  show(layout) {
    this.chosen = layout;
    this.buttons.forEach((button, i) => button.setAttribute('aria-pressed', this.all[i] === layout));
    this.compare();
  }

  compare() {
    const rival = this.all[byId('rival').selectedIndex];
    const against = (own, other) => (own === other ? '' : ` (${signed(own / other - 1)})`);
    const side = (layout, other) => html('div', { class: 'card' },
      html('h3', {}, `${layout.id}: ${fixed(layout.area, 4)} m²${against(layout.area, other.area)}, `
        + `${fixed(layout.time, 2)} s${against(layout.time, other.time)}`),
      html('div', { class: 'scroll' }, drawingOf(layout.topView)));
    byId('sides').replaceChildren(side(this.chosen, this.chosen), side(rival, this.chosen));
  }
}

function thumbnail({ outline: [minX, maxX, minY, maxY], base, placements, cell }, span) {
  const shape = ({ corners }, fill, stroke) =>
    svg('polygon', { points: corners.map(([x, y]) => `${x},${-y}`).join(' '), fill, stroke, 'stroke-width': span / 120 });
  return svg('svg', { viewBox: `${(minX + maxX - span) / 2} ${-(minY + maxY + span) / 2} ${span} ${span}`, 'aria-hidden': true },
    placements.map((placement, i) => shape(placement, hex(cell.components[i].fill), hex(cell.components[i].edge))),
    shape(base, '#66727f', '#1c2733'));
}
