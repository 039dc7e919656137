// The driver's display after ERA_ERTMS_015560 version 3.6.0, whose clauses this folder cites.

import { h } from '../dom.js';
import { send } from '../link.js';
import * as areas from './areas.js';
import { conditions } from './conditions.js';
import { followDialogue } from './dialogue.js';
import { distance } from './distance.js';
import { button, outline, text } from './draw.js';
import { menuButtons } from './menus.js';
import { planning } from './planning.js';
import { acknowledgement, trackAheadFree } from './questions.js';
import { sound } from './sounds.js';
import { speed } from './speed.js';
import { status, toggles } from './status.js';
import { alarm, MODES } from './symbols.js';
import { texts } from './texts.js';
import { close, topWindow } from './windows.js';

const OUTLINED = ['A1', 'A4', 'B', 'C1', 'C2_TO_C4', 'C8', 'C9', 'D', 'E1', 'E5_TO_E9', 'G'];

export function display(now) {
  sound(now);
  return h('svg', { viewBox: '0 0 640 480' }, content(now));
}

function content(now) {
  if (!now) return notice('No current data', 'Do not rely on this display', true);
  const { screen } = now;
  if (!screen) return notice('No on-board', 'It starts with the first position, or its box does not answer');
  if (screen.mode === 'SF') return notice('System failure', 'The emergency brake is commanded', true);
  if (screen.mode === 'IS') return notice('Isolated', 'The on-board does not supervise the train', true);
  if (!screen.shown.includes('MODE')) return closedDesk(now);
  followDialogue(now);
  const shows = (output) => screen.shown.includes(output);
  const window = topWindow();
  if (window?.whole) return window.draw(now);
  const asked = acknowledgement(now);
  return [
    layer('areas', OUTLINED.map((name) => outline(areas[name]))),
    layer('speed', shows('SPEED') && speed(screen, shows), distance(screen, shows)),
    layer('status', status(screen, shows, asked), conditions(screen, shows)),
    layer('toggles', toggles(screen, shows)),
    layer('messages', texts(now, shows)),
    layer('right', window ? window.draw(now) : [planning(screen, shows), menuButtons(), trackAheadFree(now)]),
    asked,
  ];
}

const layer = (key, ...children) => h('g', { key }, children);

function notice(title, detail, alarming = false) {
  return layer('notice',
    alarming && alarm(MODES.SF[1], [288, 136, 64, 64], 50),
    text(320, 236, title, { size: 28, colour: 'white', bold: true }),
    text(320, 272, detail, { size: 16 }));
}

function closedDesk({ screen, handles }) {
  close();
  if (screen.mode === 'NP') return notice('No power', '');
  const desk = (cab, x) => button([x, 310, 153, 50], `Open desk ${cab}`, () => send('open_desk', { cab }));
  return [
    notice('Desk closed', { SL: 'Sleeping', PS: 'Passive Shunting' }[screen.mode] ?? 'Open it to start a mission'),
    // A simulated train has one cab.
    handles ? desk('A', 243) : [desk('A', 162), desk('B', 325)],
  ];
}
