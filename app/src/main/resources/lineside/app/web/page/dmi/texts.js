// Area E: text messages (8.2.3.4).

import { h } from '../dom.js';
import { E10, E11, E5_TO_E9 } from './areas.js';
import { text, touch } from './draw.js';
import { messages } from './messages.js';
import { DRAWINGS, symbol } from './symbols.js';

const [LEFT, TOP, WIDTH] = E5_TO_E9;
const [ROWS, ROW_HEIGHT, INDENT, SIZE] = [5, 20, 40, 14];
const ruler = document.createElement('canvas').getContext('2d');

let appeared = new Map();
let arrivals = 0;
let scroll = 0;
let heading = '';

export function texts(now, shows) {
  const all = messages(now, shows);
  appeared = new Map(all.map(({ words }) =>
    [words, appeared.get(words) ?? { order: ++arrivals, time: now.screen.time?.slice(0, 5) ?? '' }]));
  const order = (it) => appeared.get(it.words).order;
  // A text to acknowledge stands alone. Otherwise the important come first, and the newest.
  const listed = now.screen.acknowledgement === 'TEXT'
    ? all.filter((it) => it.awaits).slice(0, 1)
    : all.sort((a, b) => b.important - a.important || order(b) - order(a));
  if (listed[0]?.words !== heading) [heading, scroll] = [listed[0]?.words, 0];
  const rows = listed.flatMap((it) =>
    wrap(it).map((words, i) => ({ words, bold: it.important, time: i ? '' : appeared.get(it.words).time })));
  scroll = Math.max(0, Math.min(scroll, rows.length - ROWS));
  return [
    h('g', { key: 'texts', 'aria-label': 'Texts' }, rows.slice(scroll, scroll + ROWS).map((row, i) => [
      text(LEFT + 4, TOP + ROW_HEIGHT * (i + 0.5), row.time, { size: 11, colour: 'white', anchor: 'start' }),
      text(LEFT + INDENT, TOP + ROW_HEIGHT * (i + 0.5), row.words, { size: SIZE, colour: 'white', anchor: 'start', bold: row.bold }),
    ])),
    arrow(E10, 'up', scroll > 0, -1),
    arrow(E11, 'down', scroll + ROWS < rows.length, +1),
  ];
}

function arrow(box, way, possible, step) {
  return touch(box, `Scroll ${way}`, possible && (() => { scroll += step; }), { style: 'key' },
    symbol(DRAWINGS[way], box, possible ? 'grey' : 'dark-grey', 26));
}

/** Breaks at spaces, and within a word that is too long for a row. */
function wrap({ words, important }) {
  ruler.font = `${important ? 'bold ' : ''}${SIZE}px Helvetica, 'Liberation Sans', Arial, sans-serif`;
  const rows = [''];
  for (const letter of words.replace(/[\s\p{Cc}]+/gu, ' ')) {
    const row = rows.pop() + letter;
    if (letter === ' ' || ruler.measureText(row).width <= WIDTH - INDENT - 4) {
      rows.push(row);
    } else {
      const cut = row.lastIndexOf(' ') + 1 || row.length - letter.length;
      rows.push(row.slice(0, cut), row.slice(cut));
    }
  }
  return rows;
}
