// Axes for the plots. A chart is drawn at its holder's width, so that its text keeps its size.

import { clamp, fixed, html, svg } from './dom.js';

/** A range around some values, with round ticks. */
export function linearAxis(values, title, padding = 0.07) {
  const least = Math.min(...values);
  const most = Math.max(...values);
  const pad = (most - least) * padding || Math.abs(most) * 0.05 || 1;
  const [low, high] = [least - pad, most + pad];
  const ticks = (count) => {
    const rough = (high - low) / count;
    const power = 10 ** Math.floor(Math.log10(rough));
    const step = power * [1, 2, 5, 10].find((factor) => factor * power >= rough * 0.999);
    const decimals = clamp(Math.ceil(-Math.log10(step) - 1e-9), 0, 12);
    const found = [];
    for (let i = Math.ceil(low / step); i * step <= high; i++) {
      found.push([i * step, fixed(i * step, decimals)]);
    }
    return found;
  };
  return { low, high, title, ticks };
}

/** An axis of powers of ten, whose values are the exponents. */
export function countAxis(most, title) {
  const high = Math.max(1, Math.log10(most)) * 1.03;
  const label = (power) => 10 ** (power % 3) + ['', 'k', 'M', 'G', 'T'][Math.floor(power / 3)];
  const ticks = () => Array.from({ length: Math.floor(high) + 1 }, (_, i) => [i, label(i)]);
  return { low: 0, high, title, ticks };
}

export function chartIn(holder, height, label) {
  const width = Math.max(280, holder.clientWidth);
  const viewBox = `0 0 ${width} ${height}`;
  const root = svg('svg', { class: 'chart', viewBox, role: 'group', 'aria-label': label });
  holder.replaceChildren(root);
  return { root, width };
}

export const line = (kind, x1, y1, x2, y2) => svg('line', { class: kind, x1, y1, x2, y2 });

export const polyline = (kind, points) =>
  svg('polyline', { class: kind, points: points.map((p) => p.map((v) => v.toFixed(1))).join(' ') });

export const caption = (x, y, anchor, text, more = {}) =>
  svg('text', { x, y, 'text-anchor': anchor, ...more }, text);

/** Draws a grid in the holder, and gives the chart with its two scales. */
export function plot(holder, height, across, up) {
  const { root, width } = chartIn(holder, height, `${up.title} against ${across.title}`);
  const [left, right, top, bottom] = [58, width - 14, 8, height - 40];
  const x = (value) => left + ((right - left) * (value - across.low)) / (across.high - across.low);
  const y = (value) => bottom - ((bottom - top) * (value - up.low)) / (up.high - up.low);
  for (const [value, text] of across.ticks(Math.max(4, width / 75))) {
    root.append(line('grid', x(value), top, x(value), bottom), caption(x(value), bottom + 16, 'middle', text));
  }
  for (const [value, text] of up.ticks(height / 40)) {
    root.append(line('grid', left, y(value), right, y(value)), caption(left - 6, y(value) + 4, 'end', text));
  }
  root.append(
    caption((left + right) / 2, height - 5, 'middle', across.title, { class: 'title' }),
    caption(-(top + bottom) / 2, 12, 'middle', up.title, { class: 'title', transform: 'rotate(-90)' }));
  return { root, x, y, left, right, top, bottom };
}

/** From light to dark, so that it survives a grey print and colour blindness. */
const RAMP = [[235, 190, 50], [70, 175, 125], [40, 115, 150], [65, 35, 115]];

export function rampColour(share) {
  const place = clamp(share, 0, 0.9999) * (RAMP.length - 1);
  const [low, high] = RAMP.slice(Math.floor(place));
  return `rgb(${low.map((value, i) => Math.round(value + (high[i] - value) * (place % 1)))})`;
}

export const ramp = () => html('i', { class: 'ramp', style: `background: linear-gradient(90deg, ${RAMP.map((c) => `rgb(${c})`)})` });
