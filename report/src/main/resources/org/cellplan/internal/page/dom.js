// Building elements and writing figures. Text only ever enters the page as text nodes.

const byId = (id) => document.getElementById(id);

/** Sets attributes, or listeners where the value is a function, and adds the children. */
function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name, value);
    else element.setAttribute(name, value);
  }
  element.append(...children.flat());
  return element;
}

const html = (tag, attributes = {}, ...children) =>
  filled(document.createElement(tag), attributes, children);

const svg = (tag, attributes = {}, ...children) =>
  filled(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

const clamp = (value, low, high) => Math.max(low, Math.min(high, value));
const sum = (values) => values.reduce((total, value) => total + value, 0);
const fixed = (value, decimals) => value.toFixed(decimals).replace(/^-(?=[0.]+$)/, '');
const brief = (value, decimals) => String(Number(value.toFixed(decimals)));
const mm = (metres) => brief(metres * 1000, 1);
const percent = (share, decimals = 0) => `${fixed(share * 100, decimals)}%`;
const counted = (count, noun) => `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
const sizeOf = ([minX, maxX, minY, maxY]) => `${mm(maxX - minX)} × ${mm(maxY - minY)}`;
const capital = (text) => text[0].toUpperCase() + text.slice(1);

const meter = (share) =>
  html('span', { class: 'meter' }, html('i', { style: `width: ${percent(clamp(share, 0, 1))}` }));

/** Fills a table, and gives its rows. A column has a title, a cell(item) and perhaps a kind. */
function fillTable(table, columns, items) {
  const head = columns.map(({ title, kind = '' }) => html('th', { scope: 'col', class: kind }, title));
  const rows = items.map((item) =>
    html('tr', {}, columns.map(({ cell, kind = '' }) => html('td', { class: kind }, cell(item)))));
  table.replaceChildren(html('thead', {}, html('tr', {}, head)), html('tbody', {}, rows));
  return rows;
}

/** Marks one row of a table, and scrolls the table, but not the page, to show it. */
function markRow(rows, current) {
  rows.forEach((row) => row.setAttribute('aria-current', row === current));
  const box = current.closest('.scroll');
  const head = box.querySelector('thead').offsetHeight;
  const lowest = current.offsetTop + current.offsetHeight - box.clientHeight;
  const highest = current.offsetTop - head;
  if (box.scrollTop >= lowest && box.scrollTop <= highest) return;
  const rowsAbove = Math.floor((highest - lowest) / 2 / current.offsetHeight);
  box.scrollTop = highest - rowsAbove * current.getBoundingClientRect().height;
}
