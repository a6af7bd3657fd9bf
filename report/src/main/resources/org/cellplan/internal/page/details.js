// All that is said of the chosen layout, but for its playback.

import { byId, counted, download, drawingOf, fillTable, fixed, html, markRow, meter, mm, percent, sizeOf, sum } from './dom.js';
import { clearanceText, leastClearance, outputGain } from './front.js';

export class Details {
  /** reveal(time) stops the playback at a time, and brings it into sight. */
  constructor(layout, cycle, baseline, reveal) {
    this.layout = layout;
    this.cell = layout.cell;
    this.cycle = cycle;
    this.reveal = reveal;
    this.writeFigures();
    this.writeGain(baseline);
    byId('top-view').replaceChildren(drawingOf(layout.topView));
    byId('rest').hidden = !layout.blocksRest;
    byId('swept').textContent = `The layout measures ${sizeOf(layout.outline)} mm. The moving arm sweeps `
      + `${fixed(layout.sweptArea, 2)} m² within ${sizeOf(layout.sweptOutline)} mm: keep people and other things out of that.`;
    this.listJoints();
    this.listLegs();
    this.listPlacements();
    this.listClearances();
  }

  showTrip(trip) {
    if (trip.leg !== this.currentLeg) markRow(this.legRows, this.legRows[this.cycle.legs.indexOf(trip.leg)]);
    this.currentLeg = trip.leg;
  }

  writeFigures() {
    const { layout } = this;
    const figure = (value, unit) => html('span', {}, html('b', {}, value), ` ${unit}`);
    byId('chosen').textContent = layout.isBaseline ? 'Baseline' : `Layout ${layout.id}`;
    byId('figures').replaceChildren(
      figure(fixed(layout.area, 4), 'm²'),
      figure(sizeOf(layout.outline), 'mm'),
      figure(fixed(layout.time, 2), 's a cycle'),
      figure(fixed(layout.partsPerHour, 0), 'parts an hour'),
      figure(fixed(layout.toolSpeed * 1000, 0), 'mm/s at the tool, at most'),
      figure(`${fixed((layout.tilt * 180) / Math.PI, 1)}°`, 'of part tilt, at most'));
    const offer = (title, ending, type, text) =>
      html('button', { click: () => download(`${layout.id.replace(/\W/g, '_')}.${ending}`, type, text) }, title);
    byId('downloads').replaceChildren(
      offer('Download the drawing', 'svg', 'image/svg+xml', layout.topView),
      offer('Download the placements', 'csv', 'text/csv', layout.placementsCsv));
  }

  writeGain(baseline) {
    const { layout } = this;
    byId('gain').hidden = !baseline || layout.isBaseline;
    if (!baseline) return;
    const change = (share, less, more) =>
      html('b', {}, `${percent(Math.abs(share), 1)} ${share < 0 ? less : more}`);
    const limits = ({ robot }) => JSON.stringify([robot.name, robot.joints.map((j) => [j.speed, j.acceleration])]);
    const dwell = ({ segments }) => fixed(sum(segments.map((trip) => trip.dwell)), 3);
    const differences = [
      limits(baseline.cell) !== limits(layout.cell) && 'the arm or its limits',
      baseline.cell.picks !== this.cell.picks && 'the number of parts',
      dwell(baseline) !== dwell(layout) && 'dwell times',
      baseline.cell.toolSpeed !== this.cell.toolSpeed && 'the limit on tool speed',
      baseline.cell.approach !== this.cell.approach && 'the approach',
      baseline.cell.margin !== this.cell.margin && 'the margin',
    ].filter(Boolean);
    byId('gain').replaceChildren(
      'Against the baseline: ', change(layout.area / baseline.area - 1, 'less floor', 'more floor'),
      ', a ', change(layout.time / baseline.time - 1, 'shorter cycle', 'longer cycle'),
      ' and ', change(outputGain(layout, baseline), 'fewer parts an hour', 'more parts an hour'), '.',
      differences.length ? ` This is not like for like: the baseline differs in ${differences.join(', ')}.` : '');
  }

  listLegs() {
    const { legs, trips, duration } = this.cycle;
    const entries = legs.map((leg) => {
      const runs = trips.filter((trip) => trip.leg === leg);
      return { leg, runs, total: sum(runs.map((trip) => leg.duration + trip.dwell)) };
    });
    const longest = Math.max(...entries.map((entry) => entry.total));
    const dwell = sum(trips.map((trip) => trip.dwell));
    const wait = sum(trips.map((trip) => trip.leg.wait));
    const name = (text) => html('bdi', { dir: 'ltr' }, text);
    const limit = (leg) => `${this.cell.robot.joints[leg.limitingJoint].name} ${leg.limitedBy}`;
    this.legRows = fillTable(byId('legs'), [
      { title: 'Leg', kind: 'name', cell: ({ leg }) => html('button', { class: 'link' }, name(leg.from), ' → ', name(leg.to)) },
      { title: 'Time s', kind: 'number', cell: ({ leg }) => fixed(leg.duration, 2) },
      ...(wait ? [{ title: 'Waiting s', kind: 'number', cell: ({ leg }) => fixed(leg.wait, 2) }] : []),
      ...(dwell ? [{ title: 'Dwell s', kind: 'number', cell: ({ runs }) => fixed(runs[0].dwell, 2) }] : []),
      { title: 'Runs', kind: 'number', cell: ({ runs }) => String(runs.length) },
      { title: 'Of the cycle', kind: 'number', cell: ({ total }) => [percent(total / duration, 1), meter(total / longest)] },
      { title: 'Limited by', kind: 'whole', cell: ({ leg }) => [limit(leg), html('span', { class: 'note' }, ` (${percent(leg.limitingShare)})`)] },
    ], entries);
    this.legRows.forEach((row, i) =>
      row.addEventListener('click', () => this.reveal(entries[i].runs[0].start + legs[i].duration / 2)));
    byId('time-note').textContent =
      `${fixed(duration - dwell, 2)} s in ${counted(trips.length, 'leg')}${dwell ? `, and ${fixed(dwell, 2)} s of dwell` : ''}. `
      + (wait ? `The arm waits ${fixed(wait, 2)} s of that for busy points. ` : '')
      + (this.cell.unvisited.length ? `The cycle never stops at ${this.cell.unvisited.join(', ')}, so that is not verified. ` : '')
      + 'The limiting joint is the one nearest to a limit for the largest share of a leg.';
  }

  listJoints() {
    const { peakSpeeds, peakAccelerations, torques } = this.layout;
    const { joints } = this.cell.robot;
    const against = (peak, limit) => [`${fixed(peak, 2)} of ${fixed(limit, 2)}`, meter(peak / limit)];
    const torque = (j) => {
      if (!torques.length) return joints[j].torque ? 'checked, peak not recorded' : 'unknown, not checked';
      return joints[j].torque ? against(torques[j], joints[j].torque) : `${fixed(torques[j], 2)}, limit unknown`;
    };
    fillTable(byId('joints'), [
      { title: 'Joint', cell: (j) => joints[j].name + (joints[j].slides ? ' (slides: m/s, m/s², N)' : '') },
      { title: 'Speed rad/s', kind: 'number', cell: (j) => against(peakSpeeds[j], joints[j].speed) },
      { title: 'Acceleration rad/s²', kind: 'number', cell: (j) => against(peakAccelerations[j], joints[j].acceleration) },
      { title: 'Torque N·m', kind: 'number', cell: torque },
    ], [...joints.keys()]);
  }

  listPlacements() {
    const items = this.layout.placements.map((placement, i) => ({ number: i + 1, ...this.cell.components[i], ...placement }));
    const { base, origin } = this.layout;
    if (base.isListed) items.unshift({ number: '', name: this.cell.robot.name, role: 'robot', ...base });
    byId('origin').textContent = base.isListed
      ? `Millimetres from ${origin}, along the cell's axes. Angles are anticlockwise.`
      : "Millimetres from the centre of the robot's base: x forward, y to its left.";
    fillTable(byId('placements'), [
      { title: '#', cell: ({ number }) => String(number) },
      { title: 'Name', kind: 'name', cell: ({ name }) => name },
      { title: 'Role', cell: ({ role }) => role },
      { title: 'Centre x', kind: 'number', cell: ({ centre }) => fixed(centre[0] * 1000, 1) },
      { title: 'Centre y', kind: 'number', cell: ({ centre }) => fixed(centre[1] * 1000, 1) },
      { title: 'Size x × y × z', kind: 'number', cell: ({ size, height }) => (height === undefined ? size : `${size} × ${mm(height)}`) },
      { title: 'Notes', kind: 'name', cell: ({ remarks }) => remarks },
    ], items);
  }

  listClearances() {
    byId('breach').hidden = leastClearance(this.layout) > this.cell.margin - 1e-4;
    byId('clearances').replaceChildren(...this.layout.clearances.map((found) =>
      html('p', { class: 'clearance' },
        html('b', {}, `${clearanceText(found.distance)} mm`),
        html('span', {},
          `${found.inFlight ? 'In flight' : 'On the way in or out'}: between ${found.moving} and ${found.other}, `
          + `at ${fixed(found.time, 2)} s. `,
          html('button', { class: 'link', click: () => this.reveal(found.time) }, 'Show')))));
    byId('clearance-note').textContent =
      `The cell asks for ${mm(this.cell.margin)} mm. Distances are taken at the trajectory's rows, from spheres `
      + 'that enclose each link, so the real arm has a little more room.';
  }
}
