// The last events, the newest first.

import { h } from '../dom.js';
import { component, duration, sentence } from '../words.js';

/** Too long for a line; events.jsonl has them. */
const LEFT_OUT = ['telegrams'];

export function events(all) {
  // An event that only repeats the one before it shares its row.
  const said = all.map(({ type, fields }) => JSON.stringify([type, fields]));
  const news = all.filter((_, i) => said[i] !== said[i + 1]);
  return [h('h2', null, 'Events'), h('ul', null, news.reverse().map(row))];
}

const plain = (name) => String(name).replaceAll('_', ' ');
const why = ({ abstention, reason }) => ((abstention ?? reason) ? ` (${plain(abstention ?? reason)})` : '');

/** The common events in words. Any other is listed field by field. */
const TOLD = {
  aspect: (it, aspect) => `${it.signal} at ${Math.round(it.distance_m)} m: ${it.safe ? aspect : `no safe aspect${why(it)}`}`,
  message: (it, aspect) => `${it.signal}: ${it.infill ? 'infill' : 'main message'}${aspect ? `, ${aspect}` : ''}`,
  signal_passed: (it, aspect) => `${it.signal}: ${aspect ?? `no safe aspect${why(it)}`}`,
  mode: (it) => `${it.mode}, level ${it.level}${why(it)}`,
  health: (it) => `${component(it.component)} ${it.state}${it.text ? `: ${it.text}` : ''}`,
  brake: (it) => `${it.command}${why(it)}`,
};

function row({ number, t, type, fields, aspect }) {
  const alarming = (type === 'brake' && fields.command !== 'released') || fields.mode === 'TR' || fields.state === 'failed';
  const detail = TOLD[type]?.(fields, aspect) ?? Object.entries(fields)
    .filter(([name, value]) => value != null && value !== '' && !LEFT_OUT.includes(name))
    .map(([name, value]) => field(name, value)).join(' · ');
  return h('li', { key: number, class: alarming ? 'failed' : '' },
    h('time', null, duration(t)), h('b', null, sentence(type)), h('span', null, detail));
}

function field(name, value) {
  const words = name.startsWith('nid_') ? name.toUpperCase() : plain(name);
  if (typeof value === 'boolean') return value ? words : `not ${words}`;
  const [, measure, unit] = /^(.*) (m|s|ms|kmh)$/.exec(words) ?? [];
  if (unit) return `${measure} ${value} ${unit.replace('kmh', 'km/h')}`;
  return `${words} ${/^[a-z_]+$/.test(value) ? plain(value) : value}`;
}
