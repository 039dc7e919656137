// The controls of a simulation: who drives, the lever, and time.

import { h } from '../dom.js';
import { isCurrent, link, send } from '../link.js';

const FACTORS = [0.25, 0.5, 1, 2, 4, 8, 16];
const NOTCHES = 5;
/** For so long after a move the lever shows the hand, and not the server's older value. */
const HELD_MS = 700;

let held = { notch: 0, atMs: -Infinity };

const set = (fields) => send('handles', fields);

function notch() {
  return performance.now() - held.atMs < HELD_MS ? held.notch : Math.round(link.state.handles.lever * NOTCHES);
}

function move(to) {
  held = { notch: Math.max(-NOTCHES, Math.min(NOTCHES, to)), atMs: performance.now() };
  set({ lever: held.notch / NOTCHES });
}

addEventListener('keydown', (event) => {
  const step = { ArrowUp: 1, ArrowDown: -1 }[event.key];
  if (!step || !isCurrent() || !link.state.handles?.driving) return;
  event.preventDefault();
  move(notch() + step);
});

export function handles(now, last) {
  if (!last?.handles) return null;
  const { driving, paused, time_factor: factor } = last.handles;
  const button = (label, fields, pressed) =>
    h('button', { disabled: !now, 'aria-pressed': pressed == null ? null : String(pressed), onclick: () => set(fields) }, label);
  const at = notch();
  const position = at === 0 ? 'Coast' : `${at > 0 ? 'Power' : 'Brake'} ${Math.abs(at)}`;
  return [
    button(driving ? 'Hand back' : 'Take over', { driving: !driving }, driving),
    h('label', { class: driving ? 'lever' : 'lever idle' },
      h('input', {
        type: 'range', min: -NOTCHES, max: NOTCHES, value: at, disabled: !now || !driving,
        'aria-label': 'Power and brake lever', 'aria-valuetext': position,
        oninput: (event) => move(event.target.valueAsNumber),
      }),
      h('b', null, driving ? position : 'Scripted')),
    h('div', { class: 'time' },
      h('select', { 'aria-label': 'Time factor', disabled: !now, onchange: (event) => set({ time_factor: Number(event.target.value) }) },
        [...new Set([...FACTORS, factor])].map((it) => h('option', { value: it, selected: it === factor }, `${it}×`))),
      button('Pause', { paused: !paused }, paused),
      button('End run', { ended: true })),
  ];
}
