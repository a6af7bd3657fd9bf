// Forms, made from the cell's JSON Schema. They take any text: cellplan says what is wrong with it.

import { html } from '../page/dom.js';

/** Typed text as a value: a number, true or false, a list of those parted by commas, or else the text itself. */
function parsed(text, schema) {
  const trimmed = text.trim();
  if (!trimmed) return undefined;
  if (schema.type === 'string' || !(schema.type || schema.anyOf || schema.enum)) return trimmed;
  const one = (word) => (word !== '' && Number.isFinite(Number(word)) ? Number(word) : { true: true, false: false }[word] ?? word);
  const words = trimmed.replace(/^\[|\]$/g, '').split(/\s*[,;×]\s*/).map((word) => word.trim());
  return words.length > 1 || schema.type === 'array' ? words.map(one) : one(trimmed);
}

const shown = (value) => (Array.isArray(value) ? value.join(', ') : String(value ?? ''));

export class Forms {
  /**
   * edit(change) makes a change as one step of the history. choices(name) lists what a field may
   * name, and onRename(path, before, after) hears of a new name.
   */
  constructor(schema, { edit, choices, onRename }) {
    this.schema = schema;
    this.edit = edit;
    this.choices = choices;
    this.onRename = onRename;
    /** The paths of fields that were asked for and have no value yet. */
    this.opened = new Set();
  }

  resolved(schema) {
    const named = schema.$ref && this.schema.definitions[schema.$ref.split('/').pop()];
    return named ? { ...this.resolved(named), ...schema, $ref: undefined } : schema;
  }

  /** The fields of an object. One that has few in use shows only those, and offers the rest. */
  fields(value, schema, path, names = Object.keys(schema.properties)) {
    const required = schema.required ?? [];
    const isShown = (name) => name in value || required.includes(name) || this.opened.has(`${path}/${name}`);
    const others = names.filter((name) => !isShown(name));
    const offer = html('select', {
      id: `${path}/+`,
      'aria-label': 'Add a field',
      change: () => this.addField(value, this.resolved(schema.properties[offer.value]), path, offer.value),
    }, html('option', {}, 'Add a field…'), others.map((name) =>
      html('option', { title: this.resolved(schema.properties[name]).description ?? '' }, name)));
    return [
      ...names.filter(isShown).map((name) => this.field(value, name, this.resolved(schema.properties[name]), `${path}/${name}`)),
      others.length ? offer : '',
    ];
  }

  addField(holder, schema, path, name) {
    this.opened.add(`${path}/${name}`);
    this.focusOn = `${path}/${name}`;
    this.edit(() => {
      if (schema.type === 'object' && schema.properties) holder[name] = this.blank(schema);
    });
  }

  field(holder, name, schema, path) {
    const items = schema.items && this.resolved(schema.items);
    if (schema.type === 'object' && schema.properties) {
      const remove = () => {
        this.opened.delete(path);
        delete holder[name];
      };
      return this.group([name, this.button('remove', remove, `${path}/-`)], holder[name] ? this.fields(holder[name], schema, path) : []);
    }
    if (schema.type === 'object') return this.group(name, this.named(holder, name, this.resolved(schema.additionalProperties), path));
    if (items?.type === 'object' || items?.type === 'array') return this.group(name, this.listed(holder, name, items, path));
    return this.input(holder, name, schema, path, name);
  }

  input(holder, name, schema, path, label) {
    const options = [...(schema.enum ?? schema.items?.enum ?? []), ...this.choices(name)];
    const change = (event) => this.edit(() => {
      const [before, value] = [holder[name], parsed(event.target.value, schema)];
      if (value === undefined && !Array.isArray(holder)) delete holder[name];
      else holder[name] = value ?? before;
      if (name === 'name' && value) this.onRename(path, before, value);
    });
    return html('label', { class: 'field', title: schema.description ?? '' }, html('span', {}, label),
      html('input', { id: path, value: shown(holder[name]), placeholder: shown(schema.default ?? schema.description), list: `${path}/options`, change }),
      html('datalist', { id: `${path}/options` }, options.map((option) => html('option', {}, String(option)))));
  }

  listed(holder, name, schema, path) {
    const list = Array.isArray(holder[name]) ? holder[name] : [];
    const rows = list.map((item, i) => {
      const buttons = [
        i ? this.button('up', () => list.splice(i - 1, 2, item, list[i - 1]), `${path}/${i}/^`) : '',
        this.button('remove', () => {
          list.splice(i, 1);
          if (!list.length) delete holder[name];
        }, `${path}/${i}/-`),
      ];
      return schema.properties
        ? this.group([String(i + 1), ...buttons], this.fields(item, schema, `${path}/${i}`))
        : this.input(list, i, schema, `${path}/${i}`, buttons);
    });
    // Where an item is one of several kinds, as a step or a shape is, there is a button for each.
    const adding = (schema.oneOf?.map((kind) => kind.required[0]) ?? ['']).map((kind) => this.button(`add ${kind}`, () => {
      holder[name] = [...list, kind ? { [kind]: this.blank(this.resolved(schema.properties[kind]), kind) } : this.blank(schema)];
    }, `${path}/+${kind}`));
    return [...rows, ...adding];
  }

  named(holder, name, schema, path) {
    const all = holder[name] ?? {};
    const rows = Object.keys(all).map((key) => {
      const rename = (event) => this.edit(() => {
        const after = event.target.value.trim();
        if (!after || after in all) return;
        holder[name] = Object.fromEntries(Object.entries(all).map(([own, value]) => [own === key ? after : own, value]));
        this.onRename(path, key, after);
      });
      const remove = () => {
        delete all[key];
        if (!Object.keys(all).length) delete holder[name];
      };
      return this.group([html('input', { value: key, 'aria-label': 'Its name', id: `${path}/${key}/=`, change: rename }), this.button('remove', remove, `${path}/${key}/-`)],
        schema.properties ? this.fields(all[key], schema, `${path}/${key}`) : [this.input(all, key, schema, `${path}/${key}`, 'value')]);
    });
    const stem = name.replace(/s$/, '');
    const add = () => {
      let key = stem;
      for (let number = 2; key in all; number++) key = `${stem}-${number}`;
      holder[name] = { ...all, [key]: this.blank(schema) };
    };
    return [...rows, this.button(`add ${stem}`, add, `${path}/+`)];
  }

  /** A value to start from, with what its schema requires. */
  blank(schema, name = '') {
    if (schema.properties) {
      return Object.fromEntries((schema.required ?? []).map((own) => [own, this.blank(this.resolved(schema.properties[own]), own)]));
    }
    if (schema.type === 'array') return Array.from({ length: schema.minItems ?? 0 }, () => this.blank(this.resolved(schema.items)));
    const number = schema.anyOf?.[0] ?? schema;
    return schema.type === 'string' ? this.choices(name)[0] ?? '' : 'exclusiveMinimum' in number ? 20 : Math.max(0, number.minimum ?? 0);
  }

  group(title, content) {
    return html('fieldset', {}, html('legend', {}, title), content);
  }

  button(title, change, id) {
    return html('button', { class: 'link', type: 'button', id, click: () => this.edit(change) }, title);
  }
}
