// Each component's state and latency, the worst first.

import { h } from '../dom.js';
import { component } from '../words.js';

const ORDER = ['failed', 'degraded', 'ok'];

export function health(now, last) {
  const rows = [...((now ?? last)?.components ?? [])]
    .sort((a, b) => ORDER.indexOf(a.state) - ORDER.indexOf(b.state));
  const troubled = rows.filter((it) => it.state !== 'ok').length;
  const summary = troubled ? `${troubled} of ${rows.length} need attention` : 'All working';
  return [
    h('h2', null, 'Health', h('span', null, now ? summary : 'No current data')),
    h('ul', null, rows.map((it) => row(now ? it : { name: it.name, state: 'unknown', detail: '' }))),
  ];
}

function row({ name, state, detail, latency_ms: ms }) {
  const fault = state === 'failed' || state === 'degraded';
  return h('li', { class: state },
    h('i', { class: `dot ${state}`, role: 'img', 'aria-label': state }),
    h('b', null, component(name)),
    h('span', null, fault ? `${state.toUpperCase()}: ${detail}` : detail || (state === 'ok' ? 'working' : '')),
    h('data', null, ms == null ? '' : `${ms.toFixed(ms < 10 ? 1 : 0)} ms`));
}
