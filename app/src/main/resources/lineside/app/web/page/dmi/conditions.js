// Track conditions: their symbols, and areas B3 to B5 and C2 to C4 (8.2.3.5 to 8.2.3.8).

import { sentence } from '../words.js';
import { B3_TO_B5, C2_TO_C4 } from './areas.js';
import { named, text } from './draw.js';
import { alarm, DRAWINGS, symbol } from './symbols.js';

const STRUCK = 'M4 28 28 4';
const EDDY = `M4 27h24M7 20q3-14 6-6t6 0 6 6${STRUCK}`;

/** For each kind its drawing, or one for each of the phases announced, active and ended. */
const SYMBOLS = {
  LOWER_PANTOGRAPH: ['M3 4h16M11 4l8 11-10 12M3 28h16M27 8v16m-4-5 4 5 4-5', 'M5 19h22M16 19l9 4-14 4M4 28h24', 'M3 4h16M11 4l8 11-10 12M3 28h16M27 24V8m-4 5 4-5 4 5'],
  OPEN_MAIN_POWER_SWITCH: ['M7 4v15M25 4v15M5 26h22', 'M7 4v15M25 4v15M5 26h22', 'M7 4v22h18V4'],
  AIR_TIGHTNESS: ['M2 10h13M2 16h13M2 22h13M21 4v24M26 4v24', 'M2 10h13M2 16h13M2 22h13M21 4v24M26 4v24', 'M2 16h27m-5-4 5 4-5 4M16 3v7M16 22v7'],
  NON_STOPPING_AREA: `M11 3h10l8 8v10l-8 8H11l-8-8V11z${STRUCK}`,
  TUNNEL_STOPPING_AREA: 'M3 29V16a13 13 0 0 1 26 0v13M1 29h30M11 15h10v9H11z',
  SOUND_HORN: 'M3 13v6M3 16h8q10 0 17 9V7q-7 9-17 9',
  RADIO_HOLE: DRAWINGS.radio + STRUCK,
  NO_REGENERATIVE_BRAKE: `${DRAWINGS.circle}M14 8l-3 8h9l-3 8${STRUCK}`,
  NO_EDDY_CURRENT_SERVICE_BRAKE: EDDY,
  NO_EDDY_CURRENT_EMERGENCY_BRAKE: EDDY,
  NO_MAGNETIC_SHOE_BRAKE: `M4 27h24M8 22V13a8 8 0 0 1 16 0v9h-5v-9a3 3 0 0 0-6 0v9z${STRUCK}`,
  TRACTION: 'M18 1l-7 9h10l-7 9',
  CURRENT: 'M18 1l-7 9h10l-7 9',
  PLATFORM: 'M2 28h28M6 28v-8h20v8M10 20V6M5 6h20',
};
const PHASES = ['ANNOUNCED', 'ACTIVE', 'ENDED'];
/** By M_VOLTAGE. */
const VOLTAGES = ['0 V', '25kV', '15kV', '3kV', '1.5kV', '750V'];

export function conditionSymbol(sign, box, colour) {
  const drawing = SYMBOLS[sign.kind];
  const caption = { TRACTION: VOLTAGES[sign.voltage], CURRENT: sign.amperes ? `${sign.amperes}A` : 'max' }[sign.kind];
  return named(`${sentence(sign.kind)}, ${sign.phase.toLowerCase()}`,
    symbol(Array.isArray(drawing) ? drawing[PHASES.indexOf(sign.phase)] : drawing, box, colour, undefined,
      caption && text(16, 26, caption, { size: 12, colour, bold: true })));
}

/** Yellow where the driver must act. */
const colourOf = (sign) => (sign.kind === 'SOUND_HORN' || (sign.phase !== 'ACTIVE' && !sign.automatic) ? 'yellow' : 'grey');

export function conditions(screen, shows) {
  const signs = screen.conditions.filter((it) => shows(it.stopping ? 'STOPPING_CONDITIONS' : 'TRACK_CONDITIONS'));
  const tunnel = signs.find((it) => it.kind === 'TUNNEL_STOPPING_AREA');
  const drawers = [
    shows('LEVEL_CROSSING_NOT_PROTECTED') && ((box) => named('Level crossing not protected', alarm(DRAWINGS.crossing, box, 28))),
    ...signs.filter((it) => it !== tunnel).map((it) => (box) => conditionSymbol(it, box, colourOf(it))),
  ].filter(Boolean);
  const [x, y, width, height] = C2_TO_C4;
  return [
    B3_TO_B5.map((box, i) => drawers[i]?.(box)),
    tunnel && conditionSymbol(tunnel, [x, y, 37, height], colourOf(tunnel)),
    tunnel?.distance_m != null && text(x + width - 10, y + height / 2, Math.round(tunnel.distance_m), { anchor: 'end' }),
  ];
}
