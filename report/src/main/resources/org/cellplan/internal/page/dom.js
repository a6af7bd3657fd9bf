// Building elements and writing figures. Text only ever enters the page as text nodes.

/** @returns {any} */
export const byId = (id) => document.getElementById(id);

/** Sets attributes, or listeners where the value is a function, and adds the children. */
export function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name, value);
    else element.setAttribute(name, value);
  }
  element.append(...children.flat());
  return element;
}

/** @returns {any} */
export const html = (tag, attributes = {}, ...children) =>
  filled(document.createElement(tag), attributes, children);

/** @returns {any} */
export const svg = (tag, attributes = {}, ...children) =>
  filled(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

export const clamp = (value, low, high) => Math.max(low, Math.min(high, value));
export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const fixed = (value, decimals) => value.toFixed(decimals).replace(/^-(?=[0.]+$)/, '');
export const brief = (value, decimals) => String(Number(value.toFixed(decimals)));
export const mm = (metres) => brief(metres * 1000, 1);
export const percent = (share, decimals = 0) => `${fixed(share * 100, decimals)}%`;
export const signed = (share) => (share >= 0.0005 ? '+' : '') + percent(share, 1);
export const counted = (count, noun) => `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
export const sizeOf = ([minX, maxX, minY, maxY]) => `${mm(maxX - minX)} × ${mm(maxY - minY)}`;
export const capital = (text) => text[0].toUpperCase() + text.slice(1);

export const hex = (colour) => `#${colour.toString(16).padStart(6, '0')}`;

/** Has the browser save some text as a file. */
export function download(name, type, text) {
  const address = URL.createObjectURL(new Blob([text], { type }));
  html('a', { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 10000);
}

export const drawingOf = (text) => new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;

export const meter = (share) =>
  html('span', { class: 'meter' }, html('i', { style: `width: ${percent(clamp(share, 0, 1))}` }));

/** Fills a table, and gives its rows. A column has a title, a cell(item) and perhaps a kind. */
export function fillTable(table, columns, items) {
  const head = columns.map(({ title, kind = '' }) => html('th', { scope: 'col', class: kind }, title));
  const rows = items.map((item) =>
    html('tr', {}, columns.map(({ cell, kind = '' }) => html('td', { class: kind }, cell(item)))));
  table.replaceChildren(html('thead', {}, html('tr', {}, head)), html('tbody', {}, rows));
  return rows;
}

/** Marks one row of a table, and scrolls the table, but not the page, to show it. */
export function markRow(rows, current) {
  rows.forEach((row) => row.setAttribute('aria-current', row === current));
  const box = current.closest('.scroll');
  const head = box.querySelector('thead').offsetHeight;
  const lowest = current.offsetTop + current.offsetHeight - box.clientHeight;
  const highest = current.offsetTop - head;
  if (box.scrollTop >= lowest && box.scrollTop <= highest) return;
  const rowsAbove = Math.floor((highest - lowest) / 2 / current.offsetHeight);
  box.scrollTop = highest - rowsAbove * current.getBoundingClientRect().height;
}
