// Reads the data, and keeps every view on the one chosen layout.

import { Details } from './details.js';
import { byId, counted, html } from './dom.js';
import { Front } from './front.js';
import { Gallery } from './gallery.js';
import { Cycle } from './motion.js';
import { Playback } from './playback.js';
import { Traces } from './traces.js';
import { drawConvergence, drawPredictions, listSettings, warn } from './trust.js';

const report = JSON.parse(byId('data').textContent);
report.layouts.forEach((layout) => { layout.cell = report.cell; });
if (report.baseline) Object.assign(report.baseline, { id: 'Baseline', isBaseline: true, marks: [] });
report.all = [...report.layouts, ...(report.baseline ? [report.baseline] : [])];

document.querySelector('main').hidden = false;
byId('summary').textContent = `${counted(report.layouts.length, 'verified layout')} for ${report.cell.robot.name}, `
  + `with ${counted(report.cell.picks, 'part')} a cycle`;

let chosen;
let details;
let traces;
const front = new Front(report, choose);
const playback = new Playback((time, state) => {
  details.showTrip(state.trip);
  traces.showMoment(time);
});
const gallery = new Gallery(report, choose);

function choose(layout) {
  if (!layout || layout === chosen) return;
  chosen = layout;
  const cycle = new Cycle(layout);
  details = new Details(layout, cycle, report.baseline, (time) => playback.reveal(time));
  traces = new Traces(layout, cycle, (time) => playback.seek(time));
  gallery.show(layout);
  front.show(layout);
  playback.show(layout, cycle);
  byId('choice').selectedIndex = report.all.indexOf(layout);
}

function drawCharts() {
  front.drawPlot();
  drawPredictions(report);
  drawConvergence(report);
}

const named = () => report.all.find((layout) => `#${layout.id}` === window.location.hash);
const marked = (mark) => report.layouts.find((layout) => layout.marks.includes(mark));

drawCharts();
warn(report);
listSettings(report);
byId('choice').append(...report.all.map((layout) => html('option', {}, layout.id)));
choose(named() ?? marked('knee') ?? marked('fastest'));

byId('choice').addEventListener('change', (event) => choose(report.all[event.target.selectedIndex]));
byId('previous').addEventListener('click', () => choose(report.all[report.all.indexOf(chosen) - 1]));
byId('next').addEventListener('click', () => choose(report.all[report.all.indexOf(chosen) + 1]));
window.addEventListener('hashchange', () => choose(named()));
window.addEventListener('beforeprint', () => playback.draw(2));

let drawnWidth = byId('front').clientWidth;
window.addEventListener('resize', () => {
  if (byId('front').clientWidth === drawnWidth) return;
  drawnWidth = byId('front').clientWidth;
  drawCharts();
  front.show(chosen);
  traces.draw();
  playback.seek(playback.time);
});
