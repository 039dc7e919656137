// The route as a strip: the train, its authority, signals and balise groups.

import { h } from '../dom.js';
import { distance, sentence } from '../words.js';

const HEIGHT = 72;
const TRACK_Y = 44;
const BEHIND_M = 300;
const AHEAD_M = 2200;
const TICK_M = 500;
const LABEL_PX = 56;
const PADDING_PX = 30;

export function route(now, outerWidth) {
  const width = Math.max(100, outerWidth - PADDING_PX);
  const x = (m) => (width * (Math.min(AHEAD_M, Math.max(-BEHIND_M, m)) + BEHIND_M)) / (AHEAD_M + BEHIND_M);
  return [
    h('h2', null, 'Route', h('span', null, now ? position(now) : 'No current data')),
    h('svg', { width, height: HEIGHT, role: 'img', 'aria-label': 'The route ahead' }, now?.route && strip(now, x)),
  ];
}

function position({ position: at, route: line }) {
  if (!at) return 'No position yet';
  const where = line ? `${distance(line.at_m)} of ${distance(line.length_m)}` : 'On no route';
  const bound = !line || at.uncertainty_m == null ? '' : ` ± ${at.uncertainty_m.toFixed(1)} m`;
  return `${where}${bound}${at.status === 'ok' ? '' : ` · ${sentence(at.status)}`}`;
}

function strip(now, x) {
  const line = now.route;
  const inView = (m) => m > -BEHIND_M && m < AHEAD_M;
  const along = (style, fromM, toM) => h('path', { class: style, d: `M${x(fromM)} ${TRACK_Y}H${x(toM)}` });
  const authorityM = now.screen?.authority_m;
  const rearX = Math.min(x(0) - 20, x(-(now.screen?.train.length_m ?? 0)));
  const ticks = Array.from({ length: Math.floor(AHEAD_M / TICK_M) }, (_, i) => (i + 1) * TICK_M);
  return [
    along('track', -line.at_m, line.length_m - line.at_m),
    authorityM > 0 && along('authority', 0, authorityM),
    authorityM > 0 && inView(authorityM) && h('path', { class: 'authority', d: `M${x(authorityM)} ${TRACK_Y - 7}v14` }),
    ticks.map((m) => h('text', { class: 'tick', x: x(m), y: HEIGHT - 2 }, `${m} m`)),
    line.balises.filter(inView).map((m) => h('path', { class: 'balise', d: `M${x(m)} ${TRACK_Y + 4}l5 8h-10z` })),
    signals(now, line.signals.filter((it) => inView(it.m)), x),
    h('path', {
      class: now.position.reliable ? 'train' : 'train doubtful',
      d: `M${rearX} ${TRACK_Y - 6}H${x(0) - 9}q7 2 9 12H${rearX}z`,
    }),
  ];
}

/** Only the target's safe aspect, and those that were used, have a colour. */
function signals({ target }, all, x) {
  let labelledX = -Infinity;
  return all.map((it) => {
    const isTarget = it.id === target?.id && it.m > -1;
    const tone = isTarget && target.safe ? target.tone : it.tone;
    const labelled = isTarget || x(it.m) - labelledX > LABEL_PX;
    if (labelled) labelledX = x(it.m);
    return h('g', { class: it.m < 0 ? 'passed' : '', transform: `translate(${x(it.m)} ${TRACK_Y})` },
      h('path', { class: 'mast', d: 'M0-3v-12' }),
      h(it.role === 'MAIN' ? 'circle' : 'path', { class: `head ${tone ?? 'unread'}`, cy: -21, r: 6.5, d: 'M0-28l7 7-7 7-7-7z' }),
      labelled && h('text', { class: isTarget ? 'name target' : 'name', y: -32 }, it.id.length > 10 ? `…${it.id.slice(-9)}` : it.id));
  });
}
