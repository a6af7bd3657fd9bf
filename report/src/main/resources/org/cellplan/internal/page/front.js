// The three ways to choose a layout: the cards, the plot of the front, and the table.

import { caption, linearAxis, plot, polyline, ramp, rampColour } from './chart.js';
import { byId, capital, clamp, filled, fillTable, fixed, html, markRow, signed, sizeOf, svg } from './dom.js';

/** Cycles with other numbers of picks compare fairly only by their rates. */
export const outputGain = (layout, baseline) => layout.partsPerHour / baseline.partsPerHour - 1;

export class Front {
  constructor(report, choose) {
    this.report = report;
    this.choose = choose;
    this.all = report.all;
    this.drawCards();
    this.drawTable();
  }

  show(layout) {
    this.chosen = layout;
    for (const [shown, card] of this.cards) card.setAttribute('aria-pressed', shown === layout);
    this.all.forEach((shown, i) => {
      this.points[i].setAttribute('aria-pressed', shown === layout);
      this.points[i].setAttribute('tabindex', shown === layout ? 0 : -1);
      this.rows[i].querySelector('button').tabIndex = shown === layout ? 0 : -1;
    });
    markRow(this.rows, this.rows[this.all.indexOf(layout)]);
  }

  drawCards() {
    this.cards = this.all.filter((layout) => layout.marks.length || layout.isBaseline).map((layout) => [
      layout,
      html('button', { class: layout.isBaseline ? 'pick baseline' : 'pick', click: () => this.choose(layout) },
        html('span', {}, layout.isBaseline ? 'Baseline' : `${capital(layout.marks.join(' and '))} · ${layout.id}`),
        html('b', {}, `${fixed(layout.area, 4)}\u00a0m² · ${fixed(layout.time, 2)}\u00a0s`),
        html('span', {}, `${fixed(layout.partsPerHour, 0)} parts an hour · ${sizeOf(layout.outline)} mm`)),
    ]);
    byId('picks').replaceChildren(...this.cards.map(([, card]) => card));
  }

  drawPlot() {
    const { layouts, cell } = this.report;
    const chart = plot(byId('front'), 290,
      linearAxis(this.all.map((layout) => layout.area), 'Floor area (m²)'),
      linearAxis(this.all.map((layout) => layout.time), 'Cycle time (s)', 0.15));
    const place = (layout) => [chart.x(layout.area), chart.y(layout.time)];
    const third = layouts.map((layout) => layout.manipulability);
    const [least, most] = [Math.min(...third), Math.max(...third)];
    const isObjective = cell.objectives.includes('manipulability');
    if (!isObjective) chart.root.append(polyline('steps', layouts.map(place)));
    this.points = this.all.map((layout) => this.point(layout, place(layout),
      rampColour(most > least ? (layout.manipulability - least) / (most - least) : 0.6)));
    chart.root.append(...this.points);
    // Points crowd where the front is steep, so a click takes the nearest, not the topmost.
    // One made by a screen reader has no detail and no place.
    chart.root.addEventListener('click', (event) => {
      const direct = this.points.indexOf(event.target.closest('.point'));
      const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(chart.root.getScreenCTM().inverse());
      const distances = this.all.map(place).map(([x, y]) => Math.hypot(x - at.x, y - at.y));
      const nearest = Math.min(...distances);
      if (event.detail && nearest < 24) this.choose(this.all[distances.indexOf(nearest)]);
      else if (direct >= 0) this.choose(this.all[direct]);
    });
    this.labelPoints(chart, place);
    byId('front-legend').hidden = most === least;
    byId('front-legend').replaceChildren(
      `Manipulability${isObjective ? '' : ' (not an objective here)'}:`,
      html('span', {},
        fixed(least, 4),
        ramp(),
        fixed(most, 4)));
  }

  /** Names each point that has a card, on whichever side the name covers the least. */
  labelPoints(chart, place) {
    const taken = this.all.map(place).map(([x, y]) => ({ x, y, half: 5 }));
    for (const [layout] of this.cards) {
      const [x, y] = place(layout);
      const text = layout.isBaseline ? 'baseline' : `${layout.id} ${layout.marks.join(', ')}`;
      const label = chart.root.appendChild(caption(0, 0, 'middle', text, { class: 'mark' }));
      const half = label.getComputedTextLength() / 2;
      const spots = [[half + 8, -16], [0, 18], [0, -18], [-half - 14, 0], [0, -32]].map(([right, down]) =>
        ({ x: clamp(x + right, chart.left + half, chart.right - half), y: y + down, half }));
      const covered = (spot) => taken.filter((other) =>
        Math.abs(other.x - spot.x) < other.half + half + 2 && Math.abs(other.y - spot.y) < 13).length;
      const best = spots.reduce((one, other) => (covered(other) < covered(one) ? other : one));
      filled(label, { x: best.x, y: best.y + 4 }, []);
      taken.push(best);
    }
  }

  point(layout, place, colour) {
    const [x, y] = place;
    const label = `${layout.id}: ${fixed(layout.area, 4)} m², ${fixed(layout.time, 2)} s, `
      + `${fixed(layout.partsPerHour, 0)} parts an hour`;
    const keydown = (event) => this.step(event, this.all, (i) => this.points[i]);
    return svg('g', { class: 'point', role: 'button', 'data-id': layout.id, transform: `translate(${x} ${y})`, keydown },
      svg('title', {}, label),
      svg('circle', { class: 'halo', r: 9.5 }),
      layout.isBaseline
        ? svg('path', { class: 'dot', d: 'M0-8L8 0L0 8L-8 0Z', fill: '#b3372f' })
        : svg('circle', { class: 'dot', r: 5.5, fill: colour }));
  }

  /** Arrow keys move the choice, and the focus with it, through the layouts in some order. */
  step(event, order, focusOf) {
    const far = order.length;
    const by = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1, Home: -far, End: far }[event.key];
    if (!by) return;
    event.preventDefault();
    const next = order[clamp(order.indexOf(this.chosen) + by, 0, far - 1)];
    this.choose(next);
    focusOf(this.all.indexOf(next)).focus();
  }

  drawTable() {
    const { baseline } = this.report;
    const figure = (title, key, text) => ({ title, key, kind: 'number', cell: (layout) => text(key(layout)) });
    const columns = [
      {
        title: 'Layout',
        key: (layout) => this.all.indexOf(layout),
        cell: (layout) => [
          html('button', { class: 'link' }, layout.id),
          ...layout.marks.map((mark) => html('span', { class: 'tag' }, mark)),
        ],
      },
      figure('Area m²', (layout) => layout.area, (value) => fixed(value, 4)),
      figure('Cycle s', (layout) => layout.time, (value) => fixed(value, 2)),
      figure('Parts/h', (layout) => layout.partsPerHour, (value) => fixed(value, 0)),
      ...(baseline ? [figure('Gain', (layout) => outputGain(layout, baseline), signed)] : []),
      figure('Manipulability', (layout) => layout.manipulability, (value) => fixed(value, 4)),
      figure('Clear mm', leastClearance, clearanceText),
    ];
    const table = byId('layouts');
    const sortable = columns.map((column) => ({ ...column, title: html('button', {}, column.title) }));
    this.rows = fillTable(table, sortable, this.all);
    this.rows.forEach((row, i) => row.addEventListener('click', () => this.choose(this.all[i])));
    let order = this.all;
    table.tBodies[0].addEventListener('keydown', (event) =>
      this.step(event, order, (i) => this.rows[i].querySelector('button')));
    const heads = [...table.querySelectorAll('th')];
    heads[0].setAttribute('aria-sort', 'ascending');
    heads.forEach((head, i) => head.addEventListener('click', () => {
      const sign = head.getAttribute('aria-sort') === 'ascending' ? -1 : 1;
      heads.forEach((other) => other.removeAttribute('aria-sort'));
      head.setAttribute('aria-sort', sign > 0 ? 'ascending' : 'descending');
      order = [...this.all].sort((a, b) => sign * (columns[i].key(a) - columns[i].key(b)));
      table.tBodies[0].append(...order.map((layout) => this.rows[this.all.indexOf(layout)]));
    }));
  }
}

export const leastClearance = (layout) => Math.min(...layout.clearances.map((found) => found.distance));

/** Rounded down, since it is a promise. */
export const clearanceText = (metres) => fixed(Math.floor(metres * 1e4) / 10, 1);
