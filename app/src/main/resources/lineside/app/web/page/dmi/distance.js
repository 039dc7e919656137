// Area A: the distance to the target, the time to indication and the lowest speed (8.2.1.7, 8.2.2).

import { h } from '../dom.js';
import { A1, A2, A3 } from './areas.js';
import { centre, named, rect, text } from './draw.js';

/** Table 12: the lines for 0, 100, … 1000 m. */
const LINES_Y = [185, 152, 105, 79, 59, 45, 32, 22, 13, 6, -1];
/** TdispTTI of Subset-026 A.3.1. */
const INDICATION_SHOWN_S = 14;

/** 8.2.2.1.4: linear up to 100 m, and logarithmic from there. */
function barY(m) {
  const [zero, hundred, top] = [LINES_Y[0], LINES_Y[1], LINES_Y[10]];
  if (m <= 100) return zero + ((hundred - zero) * m) / 100;
  return hundred + (top - hundred) * Math.log10(Math.min(m, 1000) / 100);
}

export function distance(screen, shows) {
  const m = Math.max(0, screen.reversing_m ?? screen.supervision?.target_m ?? 0);
  const rounded = Math.min(99990, 10 * Math.round(m / 10));
  return [
    shows('TARGET_DISTANCE') && named(`Target distance ${rounded} m`,
      text(A2[2] - 8, centre(A2)[1], rounded, { anchor: 'end' }),
      ['FS', 'RV'].includes(screen.mode) && bar(m)),
    shows('TIME_TO_INDICATION') && timeToIndication(screen.supervision.indication_s),
    shows('LOWEST_SPEED') && lowestSpeed(Math.round(screen.lowest_kmh)),
  ];
}

function bar(m) {
  const top = A3[1];
  return [
    LINES_Y.map((y, i) => rect(i % 5 ? [16, top + y, 9, 1] : [12, top + y, 13, 2], 'grey')),
    rect([29, top + barY(m) + 1, 10, LINES_Y[0] - barY(m)], 'grey'),
  ];
}

/** 8.2.2.5.3. */
function timeToIndication(s) {
  const [x, y] = centre(A1);
  const square = (side, colour) => rect([x - side / 2, y - side / 2, side, side], colour);
  const steps = Math.max(1, 10 - Math.floor((10 * s) / INDICATION_SHOWN_S));
  return named('Time to indication', square(50, 'dark-grey'), square(5 * steps, 'white'));
}

function lowestSpeed(kmh) {
  const [cx, cy] = centre(A1);
  return named(`Lowest speed ${kmh} km/h`,
    h('circle', { cx, cy, r: 23, fill: 'none', stroke: 'var(--grey)', 'stroke-width': 3 }), text(cx, cy, kmh, { size: 19 }));
}
