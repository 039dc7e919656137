// Mode, level, brake, radio, time and place (8.2.2.3, 8.2.3.1, 8.2.3.2, 8.4).

import { send } from '../link.js';
import { A4, A_AND_B, B7, C1, C6, C7, C8, C9, E1, G12, G13 } from './areas.js';
import { centre, named, rect, text, touch } from './draw.js';
import { alarm, DRAWINGS, levelSymbol, MODES, symbol } from './symbols.js';

export function status(screen, shows, asked) {
  const lost = screen.radio === 'LOST_OR_FAILED';
  return [
    shows('MODE') && mode(screen.mode),
    shows('LEVEL') && levelSymbol(screen.level, C8, 'grey'),
    shows('LEVEL_ANNOUNCEMENT') && !asked && levelSymbol(screen.announced_level, C1, 'grey', true),
    shows('OVERRIDE') && named('Override', symbol(DRAWINGS.override, C7)),
    shows('REVERSING_PERMITTED') && named('Reversing permitted', symbol(MODES.RV[1], C6)),
    shows('SLIPPERY_RAIL') && named('Slippery rail', symbol(DRAWINGS.slippery, A4, 'grey', 22)),
    shows('BRAKE') && named('Brake intervention', rect([C9[0] + 1, C9[1] + 2, 52, 21], 'red'), symbol(DRAWINGS.brake, C9, 'white', 23)),
    shows('RADIO_CONNECTION') && named(lost ? 'Radio lost' : 'Radio up',
      lost ? alarm(DRAWINGS.radio, E1, 20) : symbol(DRAWINGS.radio, E1, 'grey', 20)),
    shows('LOCAL_TIME') && screen.time && text(...centre(G13), screen.time, { size: 14 }),
  ];
}

function mode(name) {
  const [words, drawing] = MODES[name];
  return named(`Mode ${words}`,
    ['TR', 'SF'].includes(name) ? alarm(drawing, B7, 29) : symbol(drawing, B7),
    text(B7[0] + 18, B7[1] - 7, name, { size: 11, colour: 'medium-grey' }));
}

/** What is shown only on request (8.2.2.4, 8.4.4). */
export function toggles(screen, shows) {
  const toggle = (what, output) => () => send('show', { what, shown: !shows(output) });
  return [
    ['SH', 'SR', 'OS'].includes(screen.mode) && touch(A_AND_B, 'Speed limits', toggle('SUPERVISION_LIMITS', 'PERMITTED_SPEED')),
    screen.kilometre_m != null && touch(G12, 'Geographical position', toggle('GEOGRAPHICAL_POSITION', 'GEOGRAPHICAL_POSITION'), {},
      shows('GEOGRAPHICAL_POSITION')
        ? [rect(G12, 'grey'), text(...centre(G12), `km ${(screen.kilometre_m / 1000).toFixed(3)}`, { size: 17, colour: 'black' })]
        : symbol(DRAWINGS.place, G12)),
  ];
}
