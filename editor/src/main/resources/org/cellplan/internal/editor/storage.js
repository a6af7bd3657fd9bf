// Saving the cell, and keeping a copy in the browser until it is saved.

import { byId, download } from '../page/dom.js';
import { ROBOT } from './draft.js';
import { ask, say } from './server.js';

export class Saving {
  /** The file is as cellplan describes it. */
  constructor(draft, file) {
    this.draft = draft;
    this.file = file;
    window.addEventListener('beforeunload', (event) => this.isChanged() && event.preventDefault());
    byId('rescue').addEventListener('click', () =>
      download(`${this.file.file.replace(/\.\w+$/, '')}-edited.json`, 'application/json', JSON.stringify(draft.cell, null, 2)));
  }

  isChanged() {
    return !byId('start').hidden ? false : JSON.stringify(this.draft.cell) !== JSON.stringify(this.file.cell);
  }

  /** What this browser has kept of the same file, if the file has not changed since. */
  kept() {
    try {
      const { checksum, state } = JSON.parse(localStorage.getItem(this.file.path));
      return checksum === this.file.checksum ? state : undefined;
    } catch {
      return undefined;
    }
  }

  keep() {
    const { file } = this;
    byId('file').textContent = file.file;
    byId('saved').textContent = this.isChanged() ? 'Not saved yet' : '';
    document.title = `${file.file}: cellplan editor`;
    try {
      localStorage.setItem(file.path, JSON.stringify({ checksum: file.checksum, state: this.draft.state }));
    } catch {
      // A browser that keeps nothing still has the page itself.
    }
  }

  async save() {
    const { draft } = this;
    const cell = structuredClone(draft.cell);
    try {
      const saved = await ask('save', { cell });
      this.file = { ...saved, cell };
      const hasFree = draft.components.some((entry) => !entry.at) || !draft.isFixed(ROBOT);
      const faults = byId('problems').querySelector('li:not(.note)') ? ' The problems below the floor are still there.' : '';
      say(saved.message + faults + (hasFree ? ' The file holds no place for what is free; "Fix all here" changes that.' : ''));
    } catch (error) {
      say(`Not saved: ${error.message}`);
    }
    this.keep();
  }
}
