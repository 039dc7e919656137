// The last events, the newest first.

import { h } from '../dom.js';
import { duration, sentence } from '../words.js';

/** Too long for a line; events.jsonl has them. */
const LEFT_OUT = ['telegrams'];

export function events(all) {
  return [h('h2', null, 'Events'), h('ul', null, [...all].reverse().map(row))];
}

function row({ number, t, type, fields }) {
  const alarming = (type === 'brake' && fields.command !== 'released') || fields.mode === 'TR';
  const detail = Object.entries(fields)
    .filter(([name, value]) => value != null && !LEFT_OUT.includes(name))
    .map(([name, value]) => field(name, value)).join(' · ');
  return h('li', { key: number, class: alarming ? 'failed' : '' },
    h('time', null, duration(t)), h('b', null, sentence(type)), h('span', null, detail));
}

function field(name, value) {
  const words = name.replaceAll('_', ' ');
  if (typeof value === 'boolean') return value ? words : `not ${words}`;
  const [, measure, unit] = /^(.*) (m|s|ms|kmh)$/.exec(words) ?? [];
  if (unit) return `${measure} ${value} ${unit.replace('kmh', 'km/h')}`;
  return `${words} ${/^[a-z_]+$/.test(value) ? String(value).replaceAll('_', ' ') : value}`;
}
