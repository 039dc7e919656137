// The top bar, and the alerts that cover it.

import { h } from '../dom.js';
import { preferences, toggle } from '../preferences.js';
import { component, duration } from '../words.js';

export function header(now, last) {
  const paused = now?.handles?.paused;
  const running = now?.handles ? 'Simulation' : 'Live';
  return [
    h('img', { src: 'icon.svg', alt: '', width: 28, height: 28 }),
    h('h1', null, 'Lineside'),
    h('span', { class: 'title' }, last?.title ?? ''),
    h('span', { class: 'link' },
      h('i', { class: `dot ${now && !paused ? 'ok' : 'unknown'}` }),
      now ? `${paused ? 'Paused' : running} ${duration(now.time_s)}` : 'No data'),
    h('button', { onclick: () => toggle('sound'), 'aria-pressed': String(preferences.sound) }, 'Sound'),
    h('button', { onclick: () => toggle('night'), 'aria-pressed': String(preferences.night) }, 'Night'),
  ];
}

export function alerts(now, link) {
  const words = now ? faults(now) : whyNotCurrent(link);
  return words ? h('p', null, words) : null;
}

function faults(now) {
  const failed = now.components.filter((it) => it.state === 'failed');
  if (failed.length > 1) return `Failed: ${failed.map((it) => component(it.name)).join(', ')}`;
  return failed.map((it) => `${component(it.name)} failed: ${it.detail}`).join('');
}

function whyNotCurrent({ state, connected }) {
  if (state?.handles?.ended) return 'The simulation has ended.';
  if (!connected) return 'No connection. Nothing on this page is current.';
  if (state.stamp < 0) return 'Waiting for the first cycle.';
  return 'The data has stopped. Nothing on this page is current.';
}
