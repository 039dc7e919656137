// The project's own symbols, each a line drawing on a square of 32.

import { h } from '../dom.js';
import { centre, line, named, rect, text } from './draw.js';

const circle = (x, y, r) => `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
const FRAME = 'M2 2h28v28H2z';
const SIGNAL = `M11 3h10v20H11zM16 23v7M11 30h10${circle(16, 9, 2)}${circle(16, 17, 2)}`;
const ENGINE = `M3 22V14h14V7h10v15zM7 14v-4${circle(9, 26, 2.5)}${circle(22, 26, 2.5)}`;

export const MODES = {
  FS: ['Full Supervision', `${FRAME}M6 16q10-12 20 0q-10 12-20 0${circle(16, 16, 2)}`],
  LS: ['Limited Supervision', `${FRAME}M6 16q10-12 20 0M6 21h4m4 0h4m4 0h4${circle(16, 15, 1.5)}`],
  OS: ['On Sight', `M28 5 3 16l25 11M22 8q6 8 0 16${circle(19, 16, 2.5)}`],
  SR: ['Staff Responsible', `${FRAME}${circle(16, 16, 9)}M6 6l20 20M26 6 6 26`],
  SH: ['Shunting', ENGINE],
  SB: ['Stand By', 'M10 7a12 12 0 1 0 12 0M16 2v14'],
  TR: ['Trip', SIGNAL],
  PT: ['Post Trip', `${SIGNAL}M8 13H2m3-3-3 3 3 3`],
  UN: ['Unfitted', 'M4 29 13 3M28 29 19 3M7 24h18M10 16h12M12 9h8'],
  NL: ['Non Leading', `M2 10h12v12H2zM14 18h4M18 10h8l4 6v6H18z${circle(8, 26, 1.5)}${circle(24, 26, 1.5)}M8 2v5`],
  RV: ['Reversing', 'M4 11h16a8 8 0 0 1 0 16H9M11 4l-7 7 7 7'],
  SN: ['National System', `${circle(16, 16, 13)}M11 22V10l10 12V10`],
  SF: ['System Failure', 'M16 3 30 28H2zM16 12v8m0 2v3'],
  IS: ['Isolation', `M1 22h6M25 22h6M10 20 23 8${circle(9, 22, 2)}${circle(23, 22, 2)}`],
};

export const DRAWINGS = {
  override: `${SIGNAL}M1 13h7M24 13h7m-3-3 3 3-3 3`,
  brake: `${circle(16, 16, 8)}M6 6q-8 10 0 20M26 6q8 10 0 20`,
  slippery: `${circle(16, 13, 9)}${circle(16, 13, 1)}M-4 28q4-5 8 0t8 0 8 0 8 0 8 0`,
  radio: `M16 30V15${circle(16, 12, 2)}M10 6q-5 6 0 12M22 6q5 6 0 12M5 2q-8 10 0 20M27 2q8 10 0 20`,
  crossing: 'M4 4l24 16M28 4 4 20M16 12v18M11 30h10',
  place: `M16 30Q5 17 7 11a9 9 0 0 1 18 0q2 6-9 19${circle(16, 12, 3)}`,
  settings: `M3 8h26M3 16h26M3 24h26${circle(10, 8, 2)}${circle(22, 16, 2)}${circle(13, 24, 2)}`,
  trackFree: `M2 30 12 8M20 30 16 8M27 30V16M24 3h6v13h-6z${circle(27, 8, 0.8)}`,
  close: 'M7 7l18 18M25 7 7 25',
  enter: 'M26 8v11H7m6-6-6 6 6 6',
  up: 'M7 21l9-10 9 10',
  down: 'M7 11l9 10 9-10',
  next: 'M11 7l10 9-10 9',
  previous: 'M21 7l-10 9 10 9',
  circle: circle(16, 16, 12),
};

/** A drawing in the middle of a box. */
export function symbol(d, box, colour = 'grey', side = Math.min(32, box[2], box[3]), ...more) {
  const [x, y] = centre(box);
  return h('g', {
    transform: `translate(${x - side / 2} ${y - side / 2}) scale(${side / 32})`, 'stroke-linejoin': 'round',
  }, line(d, colour, side < 26 ? 2.6 : 2), more);
}

/** Red on a grey plate, as the specification has its alarms. */
export const alarm = (d, [x, y, width, height], side) =>
  [rect([x + 1, y + 1, width - 2, height - 2], 'grey'), symbol(d, [x, y, width, height], 'red', side)];

/** A level over a track with balises, under radio waves, or bare. */
export function levelSymbol(level, box, colour, announced = false) {
  const [x, y] = centre(box);
  const label = level.replace('L', '');
  const track = { L1: 'h42m-38-3h6m8 0h6m8 0h6', L2: 'm0-1q3.5-4 7 0t7 0 7 0 7 0 7 0 7 0' };
  return named(`Level ${label}${announced ? ' ahead' : ''}`,
    text(x + (announced ? 9 : 0), y - 4, label, { size: level === 'NTC' ? 12 : 15, colour, bold: true }),
    announced && line(`M${x - 21} ${y - 4}h15m-5-4 5 4-5 4`, colour, 2),
    line(`M${x - 21} ${y + 9}${track[level === 'L3' ? 'L2' : level] ?? 'h42'}`, colour, 2));
}
