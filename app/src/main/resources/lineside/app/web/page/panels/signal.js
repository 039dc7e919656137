// The signal ahead: its aspect if that is safe, and otherwise why there is none.

import { h } from '../dom.js';
import { capital, distance, sentence } from '../words.js';
import { marks } from './camera.js';

export function signal(now) {
  if (!now) return card('unknown', 'Signal ahead', 'No current data', '');
  const { target } = now;
  if (!target) {
    const why = now.converter === 'OPERATIONAL' ? '' : `The converter's state: ${sentence(now.converter)}`;
    return card('unknown', 'Signal ahead', 'None known', why);
  }
  const ahead = now.route?.signals.find((it) => it.id === target.id && it.m > -1);
  const name = `Signal ${target.id}${ahead ? ` · ${distance(Math.max(0, ahead.m))}` : ''}`;
  const reason = target.abstention ?? target.doubt;
  if (target.held) return card(target.tone, name, capital(target.aspect), `At present ${reason}`, 'Last safe reading');
  if (target.safe) return card(target.tone, name, capital(target.aspect), evidence(now), 'Safe reading');
  if (!reason) return card('unknown', name, 'No aspect yet', '');
  const read = target.aspect ? ` (seems ${target.aspect}, not used)` : '';
  return card('unknown', name, 'No safe aspect', capital(reason) + read, 'Withheld');
}

function evidence(now) {
  const scores = (marks(now)?.lamps ?? []).filter((lamp) => lamp.own).map((lamp) => lamp.score);
  const score = scores.length ? ` · lamp score ${Math.min(...scores).toFixed(2)}` : '';
  const held = now.target.abstention ? ` · at present ${now.target.abstention}` : '';
  return `Vector ${now.target.vector}${score}${held}`;
}

function card(tone, name, aspect, detail, confidence) {
  return [
    h('div', { class: `lamp ${tone}` }, tone === 'unknown' && '?'),
    h('div', { class: 'reading' },
      h('h2', null, name),
      h('strong', null, aspect),
      h('p', null, detail)),
    confidence && h('span', { class: `badge ${tone === 'unknown' ? 'unknown' : 'safe'}` }, confidence),
  ];
}
