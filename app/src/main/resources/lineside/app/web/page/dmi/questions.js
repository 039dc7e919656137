// Acknowledgements (5.4), and "track ahead free" (8.2.3.3; TAURO 12.1.2.2).

import { send } from '../link.js';
import { C1, C9, D, E5_TO_E9 } from './areas.js';
import { flashingFrame, rect, text, touch } from './draw.js';
import { DRAWINGS, levelSymbol, MODES, symbol } from './symbols.js';

/** 5.4.1.9: the pause before the next request, so a double tap cannot answer two. */
const PAUSE_MS = 1000;
const MODE_OF = {
  TRIP: 'TR', STAFF_RESPONSIBLE: 'SR', ON_SIGHT: 'OS', LIMITED_SUPERVISION: 'LS', SHUNTING: 'SH',
  UNFITTED: 'UN', NATIONAL_SYSTEM: 'SN', REVERSING: 'RV',
};

let answeredMs = -Infinity;

const isPausing = () => performance.now() - answeredMs < PAUSE_MS;

function answer(action, fields) {
  if (isPausing()) return;
  answeredMs = performance.now();
  send(action, fields);
}

export function acknowledgement({ screen, questions }) {
  const request = screen.acknowledgement;
  const question = questions.acknowledgement;
  if (!request || !question || isPausing()) return null;
  const box = { BRAKE: C9, TEXT: E5_TO_E9 }[request] ?? C1;
  // 8.2.2.3: the brake's symbol is too low for a finger, so its neighbours count too.
  const area = request === 'BRAKE' ? [C9[0], C9[1] - 25, C9[2], 75] : box;
  const mode = MODES[MODE_OF[request]];
  return touch(area, `Acknowledge ${mode?.[0] ?? request.toLowerCase()}`,
    () => answer('acknowledge', { request, question }), { key: `acknowledgement ${question}` },
    mode && symbol(mode[1], C1, 'yellow', 36),
    request === 'LEVEL' && levelSymbol(screen.announced_level ?? screen.level, C1, 'yellow', true),
    flashingFrame(box));
}

export function trackAheadFree({ questions, target, screen }) {
  // In Stand By the converter's question would only distract from the start of mission.
  const action = (questions.rbc_track_free && 'rbc_track_free')
    || (questions.converter_track_free && screen.mode !== 'SB' && 'converter_track_free');
  if (!action || isPausing()) return null;
  const question = questions[action];
  const [x, y] = [D[0], D[1] + 50];
  const yes = [x + 162, y, 82, 50];
  const upTo = action === 'rbc_track_free' ? 'asked by the RBC' : `up to ${target.id.slice(-12)}`;
  return [
    rect([x, y, 162, 50], 'dark-grey'),
    symbol(DRAWINGS.trackFree, [x, y, 42, 50]),
    text(x + 42, y + 17, 'Track ahead free?', { size: 13, colour: 'white', anchor: 'start', bold: true }),
    text(x + 42, y + 34, upTo, { size: 12, anchor: 'start' }),
    touch(yes, 'Track ahead is free', () => answer(action, { question }), { key: `${action} ${question}` },
      rect(yes, 'medium-grey'), text(x + 203, y + 25, 'Yes', { colour: 'black', size: 17 })),
  ];
}
