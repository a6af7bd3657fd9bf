// How the layouts came about: the predictions, the search and its settings.

import { countAxis, line, linearAxis, plot, polyline } from './chart.js';
import { brief, byId, capital, counted, fixed, html, mm, percent, sum, svg } from './dom.js';

export function drawPredictions({ layouts }) {
  const errors = layouts.map((layout) => layout.predicted / layout.time - 1);
  const span = 100 * Math.max(0.002, ...errors.map(Math.abs));
  const chart = plot(byId('predictions'), 220,
    linearAxis(layouts.map((layout) => layout.time), 'Verified time (s)'),
    linearAxis([-span, span], 'Prediction off by (%)'));
  chart.root.append(line('zero', chart.left, chart.y(0), chart.right, chart.y(0)));
  layouts.forEach(({ id, time, predicted }, i) => chart.root.append(
    svg('circle', { cx: chart.x(time), cy: chart.y(100 * errors[i]), r: 4, fill: '#1f62a8', opacity: 0.75 },
      svg('title', {}, `${id}: predicted ${fixed(predicted, 2)} s, verified ${fixed(time, 2)} s`))));
  const sizes = errors.map(Math.abs);
  byId('prediction-note').textContent =
    `The search ranked layouts by predicted times. Here those were off by ${percent(sum(sizes) / sizes.length, 2)} `
    + `on average and ${percent(Math.max(...sizes), 2)} at most. Every other time in this report is a verified one.`;
}

/** Says at the top if the search was cut short, or went by poor predictions. */
export function warn({ layouts, diagnostics }) {
  const worst = Math.max(...layouts.map((layout) => Math.abs(layout.predicted / layout.time - 1)));
  const warnings = [
    diagnostics.stoppedEarly && 'The search was cut short.',
    worst > 0.03 && `The search's predictions were off by up to ${percent(worst, 1)}.`,
  ].filter(Boolean);
  byId('warning').hidden = !warnings.length;
  byId('warning').textContent = `${warnings.join(' ')} Every layout here is verified, but there may be better ones.`;
}

export function drawConvergence({ diagnostics }) {
  const steps = (Array.isArray(diagnostics.convergence) ? diagnostics.convergence : [])
    .filter((step) => step?.evaluations > 0 && Number.isFinite(step.hypervolume));
  const last = steps[steps.length - 1];
  if (steps.length < 2 || !(last.hypervolume > 0)) {
    byId('convergence-note').textContent = 'This result has no record of a search.';
    return;
  }
  const share = (step) => step.hypervolume / last.hypervolume;
  const chart = plot(byId('convergence'), 220,
    countAxis(last.evaluations, 'Layouts tried'),
    linearAxis([0, 100, ...steps.map((step) => 100 * share(step))], 'Hypervolume (% of final)', 0.03));
  chart.root.append(polyline('trace',
    steps.map((step) => [chart.x(Math.log10(step.evaluations)), chart.y(100 * share(step))])));
  const halfway = steps.filter((step) => step.evaluations <= last.evaluations / 2).pop() ?? steps[0];
  const late = 1 - share(halfway);
  byId('convergence-note').textContent =
    `Hypervolume is the area of the plot that the best layouts so far beat, so it grows as they improve. The second half of the ${diagnostics.rounds > 1 ? 'first ' : ''}`
    + `search added ${percent(late, 1)}, so `
    + (late > 0.01 ? 'more effort may well find better layouts.' : 'it had all but settled.');
}

/** Any setting in words, so that one which is added later shows too. */
function described(value) {
  if (value === null || typeof value !== 'object') {
    return Number.isSafeInteger(value) ? value.toLocaleString('en') : String(value);
  }
  return Object.entries(value)
    .map(([key, part]) => (key === 'name' || Array.isArray(value) ? '' : `${spaced(key)} `) + described(part))
    .join(', ');
}

const spaced = (key) => key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

export function listSettings({ seed, settings, diagnostics, cell }) {
  const { surrogate, verification, evaluations, rounds = 1, stoppedEarly } = diagnostics;
  const milliseconds = (seconds) => `${brief(seconds * 1000, 1)} ms`;
  const entries = [
    ['Seed', seed],
    ['Arm', `${cell.robot.name}, at ${percent(cell.speed)} of its limits`],
    ['Objectives', cell.objectives.join(', ')],
    ['Distances', `approach ${mm(cell.approach)} mm, gap ${mm(cell.gap)} mm, margin ${mm(cell.margin)} mm`],
    ...Object.entries(settings).map(([key, value]) => [capital(spaced(key) || ' '), described(value)]),
    evaluations > 0 && ['Search',
      `${counted(evaluations, 'layout')} tried in ${counted(rounds, 'round')}${stoppedEarly ? '; it was stopped early' : ''}`],
    Number.isFinite(surrogate?.maeS) && ['Surrogate',
      `${surrogate.isFreeTime ? 'the free time, as no delay was learned' : surrogate.model}, trained on ${described(surrogate.trainRows)} legs; on ${described(surrogate.testRows)} others `
      + `it was off by ${milliseconds(surrogate.maeS)} on average, and within ${milliseconds(surrogate.p95S)} for 95%`
      + (Number.isFinite(surrogate.freeTimeMaeS) && !surrogate.isFreeTime
        ? `; the free time alone was off by ${milliseconds(surrogate.freeTimeMaeS)} on average` : '')],
    verification && ['Verification', `${verification.passed} passed and ${verification.failed} failed; `
      + `planner ${verification.planner?.name}`],
  ];
  byId('settings').replaceChildren(...entries.filter(Boolean)
    .flatMap(([term, text]) => [html('dt', {}, term), html('dd', {}, text)]));
}
