// Area D: the line ahead (8.3).

import { h } from '../dom.js';
import { D } from './areas.js';
import { conditionSymbol } from './conditions.js';
import { line, named, rect, shape, text, touch } from './draw.js';

/** Table 16. */
const RANGES_M = [1000, 2000, 4000, 8000, 16000, 32000];
/** Table 17, with each line's share of the range. */
const LINES = [[0, 283], [1 / 40, 250], [2 / 40, 206], [3 / 40, 182], [4 / 40, 164], [1 / 8, 150], [1 / 4, 107], [1 / 2, 64], [1, 21]];
const NUMBERED = [0, 5, 6, 7, 8];
const THICK = [0, 5, 8];
const [D2, D5, D7, D7_WIDTH, TOP, BOTTOM] = [40, 115, 147, 93, 15, 284];

let zoom = 2;

/** 8.3.3.3: linear up to the second line, and logarithmic from there. */
function scale(rangeM) {
  const [[, zero], [share, second]] = LINES;
  const last = LINES.at(-1)[1];
  return (m) => {
    const units = Math.max(0, m) / (share * rangeM);
    const y = units <= 1 ? zero + (second - zero) * units : second + ((last - second) * Math.log(units)) / Math.log(1 / share);
    return Math.max(TOP, y + 1);
  };
}

export function planning(screen, shows) {
  const plan = screen.planning;
  if (!plan || !shows('SPEED_PROFILE')) return null;
  const rangeM = RANGES_M[zoom];
  const y = scale(rangeM);
  const steps = speedSteps(plan);
  const indicationM = shows('INDICATION_LOCATION') ? screen.supervision.indication_m : null;
  const inRange = (it) => it.m <= rangeM;
  return h('g', { key: 'planning', 'aria-label': 'Planning', transform: `translate(${D[0]} ${D[1]})` },
    h('g', null,
      rect([D7, TOP, D7_WIDTH + 6, BOTTOM - TOP], 'pasp-dark'),
      profile(steps, y),
      LINES.map(([, at], i) => rect([D2, at, 200, THICK.includes(i) ? 2 : 1], THICK.includes(i) ? 'medium-grey' : 'dark-grey')),
      NUMBERED.map((i) => text(D2 - 3, LINES[i][1] + 1, LINES[i][0] * rangeM, { size: 12, colour: 'medium-grey', anchor: 'end' })),
      indicationM != null && indicationM <= rangeM && rect([D7, y(indicationM) - 2, D7_WIDTH, 2], 'yellow'),
      shows('GRADIENTS') && gradients(plan.gradients, steps.at(-1).m, y),
      plan.orders.filter(inRange).map((it, i) =>
        conditionSymbol({ ...it, phase: 'ANNOUNCED' }, [D2 + 25 * (i % 3) + 2, y(it.m) - 21, 21, 21], 'grey')).reverse(),
      discontinuities(steps, indicationM, screen.supervision, y, inRange)),
    zoomButton([0, 0, 40, 30], 'Longer range', 'M14 7h12', +1),
    zoomButton([0, 270, 40, 30], 'Shorter range', 'M9 292h12M15 286v12', -1));
}

function zoomButton(box, name, d, step) {
  const possible = RANGES_M[zoom + step];
  return touch(box, name, possible && (() => { zoom += step; }), {}, line(d, possible ? 'grey' : 'dark-grey', 2));
}

/** The changes of speed up to the end of authority, or to the first speed of zero. */
function speedSteps(plan) {
  const all = [...plan.speeds.filter((it, i) => i === 0 || it.m < plan.end.m), plan.end];
  const stop = all.findIndex((it) => it.kmh === 0);
  return stop < 0 ? all : all.slice(0, stop + 1);
}

/** 8.3.7: by quarters, and no wider again after an increase. */
function profile(steps, y) {
  let [quarters, decreases, risen] = [4, 0, false];
  return steps.slice(0, -1).map((step, i) => {
    risen ||= i > 0 && step.kmh > steps[i - 1].kmh;
    if (!risen && step.kmh < steps[0].kmh && ++decreases <= 3) {
      quarters = Math.max(1, Math.floor((4 * step.kmh) / steps[0].kmh));
    }
    const top = y(steps[i + 1].m);
    return rect([D7, top, (D7_WIDTH * quarters) / 4, Math.max(0, y(step.m) - top)], 'pasp-light');
  });
}

/** 8.3.5. */
function gradients(all, endM, y) {
  const changes = all.filter((it, i) => it.m < endM && it.permille !== all[i - 1]?.permille);
  return changes.map(({ m, permille }, i) => {
    const [bottom, top] = [y(m), y(changes[i + 1]?.m ?? endM)];
    const down = permille < 0;
    const write = (at, words) => text(D5 + 9, at, words, { size: 12, colour: down ? 'white' : 'black' });
    const sign = down ? '−' : '+';
    return bottom > top && [
      rect([D5, top, 18, bottom - top], down ? 'dark-grey' : 'grey'),
      line(`M${D5 + 0.5} ${bottom}V${top + 0.5}h17.5`, down ? 'grey' : 'white'),
      line(`M${D5} ${bottom - 0.5}h18`, 'black'),
      permille !== 0 && bottom - top > 26 && [write(top + 7, sign), write(bottom - 8, sign)],
      bottom - top > 40 && write((top + bottom) / 2, Math.round(Math.abs(permille))),
    ];
  });
}

/** 8.3.6. Decreases are drawn over increases. */
function discontinuities(steps, indicationM, supervision, y, inRange) {
  const changes = steps.slice(1).map((it, i) => ({ ...it, rise: it.kmh - steps[i].kmh })).filter((it) => it.rise);
  // The on-board names the marker's target only in some cases; otherwise one decrease must be it.
  const candidates = changes.filter((it) => it.rise < 0 && indicationM != null && it.m >= indicationM
    && (supervision.target_kmh == null || it.kmh === supervision.target_kmh));
  const marked = candidates.length === 1 && candidates[0];
  return changes.filter(inRange).sort((a, b) => b.rise - a.rise).map((it) => {
    const colour = it === marked ? 'yellow' : 'grey';
    const [at, side] = [y(it.m), it.rise > 0 ? -1 : 1];
    return named(`${Math.round(it.kmh)} km/h in ${Math.round(it.m)} m`,
      shape(`M${D7 - 10} ${at - 2}h20v2h-20zM${D7 - 6} ${at - 1 + 3 * side}h12l-6 ${9 * side}z`, colour),
      text(D7 + 11, at + 8 * side, Math.round(it.kmh), { size: 14, colour, anchor: 'start' }));
  });
}
