// Area B: the dial, the pointer, the circular speed gauge and the hooks (8.2.1).

import { h } from '../dom.js';
import { B, B6 } from './areas.js';
import { gaugeBands, pointerColour } from './colours.js';
import { centre, line, named, rect, shape, text } from './draw.js';

const RANGES_KMH = [140, 180, 250, 400];
const END_DEG = 144;
const GAUGE_START_DEG = -149;
const [DIAL, INNER, OUTER, HOOK] = [125, 128, 137, 117];

/** 8.2.1.1.11 to 14. The widest dial is finer below 200 km/h. */
function scale(range) {
  return (speed) => {
    const kmh = Math.min(speed, range);
    if (range < 400) return END_DEG * (2 * kmh / range - 1);
    return kmh <= 200 ? -END_DEG + 0.96 * kmh : 48 + 0.48 * (kmh - 200);
  };
}

function point(radius, deg) {
  const rad = (deg * Math.PI) / 180;
  return [radius * Math.sin(rad), -radius * Math.cos(rad)].map((it) => Math.round(100 * it) / 100);
}

function ring(fromDeg, toDeg, inner, outer, colour) {
  const radius = (inner + outer) / 2;
  const d = `M${point(radius, fromDeg)}A${radius} ${radius} 0 ${toDeg - fromDeg > 180 ? 1 : 0} 1 ${point(radius, toDeg)}`;
  return toDeg > fromDeg && line(d, colour, outer - inner);
}

const turned = (deg, ...children) => h('g', { transform: `rotate(${deg})` }, children);

/** 8.2.1.4.7: its upper edge is at the speed. */
const hook = (deg, colour) => turned(deg, rect([-6, -OUTER, 6, OUTER - HOOK], colour));

export function speed(screen, shows) {
  const range = RANGES_KMH.find((kmh) => kmh >= screen.train.max_speed_kmh) ?? 400;
  const angle = scale(range);
  const { supervision } = screen;
  const limits = supervision && shows('PERMITTED_SPEED');
  const release = shows('RELEASE_SPEED') && supervision.monitoring !== 'CEILING' && Math.floor(supervision.release_kmh);
  return [
    h('g', { key: 'dial', transform: `translate(${centre(B)})` },
      dial(range, angle),
      limits && named(`Permitted speed ${Math.floor(supervision.permitted_kmh)} km/h`,
        screen.mode === 'FS' ? gauge(supervision, angle) : basicHooks(supervision, angle, shows)),
      shows('SET_SPEED') && turned(angle(screen.set_speed_kmh), h('circle', { cy: -111, r: 5, fill: 'var(--white)' })),
      pointer(screen, angle)),
    release !== false && named(`Release speed ${release} km/h`, text(...centre(B6), release, { size: 22, colour: 'medium-grey' })),
  ];
}

function dial(range, angle) {
  const speeds = Array.from({ length: range / 10 + 1 }, (_, i) => 10 * i);
  const isLong = (kmh) => kmh % (range === 400 ? 50 : 20) === 0;
  const tick = (kmh) => `M${point(DIAL, angle(kmh))}L${point(DIAL - (isLong(kmh) ? 25 : 15), angle(kmh))}`;
  return [
    line(speeds.map(tick).join(''), 'white', 1.2),
    speeds.filter((kmh) => isLong(kmh) && kmh !== 250 && kmh !== 350)
      .map((kmh) => text(...point(kmh < 100 ? 84 : 81, angle(kmh)), kmh, { size: range === 250 ? 16 : 18, colour: 'white' })),
  ];
}

function gauge(supervision, angle) {
  const { target, permitted, over } = gaugeBands(supervision);
  const band = (it, inner, outer) => ring(angle(it.from), angle(it.to), inner, outer, it.colour);
  const release = supervision.monitoring !== 'CEILING' && supervision.release_kmh;
  return [
    ring(GAUGE_START_DEG, -END_DEG, INNER, OUTER, 'dark-grey'),
    band(target, INNER, OUTER),
    band(permitted, INNER, OUTER),
    // 8.2.1.6.4: it takes the outer five cells, behind a line of the background.
    release > 0 && [
      band({ from: 0, to: release, colour: 'background' }, INNER + 3, OUTER + 0.5),
      band({ from: 0, to: release, colour: 'medium-grey' }, INNER + 4, OUTER),
      band({ from: permitted.to, to: release, colour: 'medium-grey' }, INNER, OUTER),
    ],
    hook(angle(permitted.to), permitted.colour),
    over && band(over, HOOK, OUTER),
  ];
}

/** Table 10. */
function basicHooks(supervision, angle, shows) {
  return [
    shows('TARGET_SPEED') && hook(angle(supervision.target_kmh), 'medium-grey'),
    hook(angle(supervision.permitted_kmh), 'white'),
  ];
}

/** Figure 34. */
function pointer(screen, angle) {
  const colour = pointerColour(screen);
  const kmh = Math.round(screen.speed_kmh);
  const digits = [...String(kmh).padStart(3)];
  return named(`Speed ${kmh} km/h, ${colour}`,
    turned(angle(screen.speed_kmh), shape('M-4.5 0V-82L-1.5-90V-105H1.5V-90L4.5-82V0z', colour)),
    h('circle', { r: 25, fill: `var(--${colour})` }),
    digits.map((digit, i) => text(13.5 * (i - 1), 1, digit, { size: 23, bold: true, colour: colour === 'red' ? 'white' : 'black' })));
}
