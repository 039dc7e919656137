// Windows for data entry (10.3), validation (10.4) and view (10.5).

import { toast } from '../toast.js';
import { HALF } from './areas.js';
import { outline, rect, text, touch } from './draw.js';
import { accept, choice, inWords, keyboard, type } from './fields.js';
import { DRAWINGS, symbol } from './symbols.js';
import { finish, frame, navigation, open } from './windows.js';

const [X, Y] = HALF;
const FIELDS_A_PAGE = 4;

const values = (fields) => Object.fromEntries(fields.map((it) => [it.name, it.value]));

function accepted(field) {
  const problem = accept(field);
  if (problem) toast(problem);
  return !problem;
}

/** The data part of a field. While it is selected, it is also the Enter button. */
function dataPart(box, field, selected, press) {
  const [x, y, width, height] = box;
  const words = field.typed == null ? inWords(field) : `${field.typed}_`;
  return touch(box, selected ? 'Enter' : field.label, press, { key: `field ${field.name}` },
    rect([x + 1, y + 1, width - 2, height - 2], selected ? 'medium-grey' : 'dark-grey'),
    text(x + 8, y + height / 2, words, { size: width < 150 && words.length > 8 ? 10 : 16, colour: selected ? 'black' : 'white', anchor: 'start' }),
    selected && (width > 150 || words.length < 8) && symbol(DRAWINGS.enter, [x + width - 28, y, 24, height], 'black', 20));
}

/** What was entered, as a list around a centre line. */
const echo = (rows, x, y) => rows.map(([label, words], i) => [
  text(x - 6, y + 19 * i, label, { size: 14, anchor: 'end' }),
  text(x + 6, y + 19 * i, words, { size: 14, colour: 'white', anchor: 'start' }),
]);

const rowsOf = (fields) => fields.map((it) => [it.label, inWords(it)]);

/** One field. `submit` gets the value, and resolves to whether the window is done with. */
export function single(field, submit, options = {}) {
  const enter = async () => accepted(field) && (await submit(field.value)) && !window.fixed && finish(window);
  const window = {
    ...options,
    type: (key) => (key === 'Enter' ? enter() : type(field, key)),
    draw: () => frame(window, field.label, dataPart([X, Y + 50, 306, 50], field, true, enter), keyboard(field), options.extra?.()),
  };
  return window;
}

/** Several fields. With `validated`, the driver confirms them once more before `submit` gets them. */
export function several(title, fields, submit, options = {}) {
  let at = 0;
  const pages = Math.ceil(fields.length / FIELDS_A_PAGE);
  const next = () => { if (accepted(fields[at])) at = (at + 1) % fields.length; };
  // A value that was typed and not entered is kept if it is good, rather than silently lost.
  const select = (i) => () => { if (fields[at].typed == null || accepted(fields[at])) at = i; };
  const send = async () => (await submit(values(fields))) && finish(window);
  const complete = () => fields.every(accepted) && (options.validated ? open(validation(title, fields, send)) : send());
  const window = {
    ...options,
    whole: true,
    type: (key) => (key === 'Enter' ? next() : type(fields[at], key)),
    draw() {
      const page = Math.floor(at / FIELDS_A_PAGE);
      const first = page * FIELDS_A_PAGE;
      const yes = [0, Y + 400, X, 50];
      return frame(window, pages > 1 ? `${title} (${page + 1}/${pages})` : title,
        echo(rowsOf(fields), 190, Y + 110),
        fields.slice(first, first + FIELDS_A_PAGE).map((field, i) => [
          rect([X + 1, Y + 50 * i + 1, 203, 48], 'dark-grey'),
          text(X + 194, Y + 50 * i + 25, field.label, { anchor: 'end' }),
          dataPart([X + 204, Y + 50 * i, 102, 50], field, first + i === at, first + i === at ? next : select(first + i)),
        ]),
        keyboard(fields[at]),
        pages > 1 && navigation([X + 82, Y + 400, 82, 50], 'Previous', 'previous', page > 0 && select(first - FIELDS_A_PAGE)),
        pages > 1 && navigation([X + 164, Y + 400, 82, 50], 'Next', 'next', page + 1 < pages && select(first + FIELDS_A_PAGE)),
        text(X / 2, Y + 375, `${title} entry complete?`),
        touch(yes, 'Entry complete', complete, {}, rect([1, yes[1] + 1, X - 2, 48], 'medium-grey'), text(X / 2, yes[1] + 25, 'Yes', { size: 16, colour: 'black' })));
    },
  };
  return window;
}

/** Nothing is chosen at first, so two taps on one place cannot validate. */
export function validation(title, fields, confirmed) {
  const answer = choice('valid', 'Valid', null, [['No', false], ['Yes', true]]);
  const enter = () => {
    if (!accepted(answer)) return;
    finish(window);
    if (answer.value) confirmed();
  };
  const window = {
    whole: true,
    draw: () => frame(window, `Validate ${title.replace(/^T/, 't')}`,
      echo(rowsOf(fields), 190, Y + 110), dataPart([X, Y, 306, 50], answer, true, enter), keyboard(answer)),
  };
  return window;
}

/** Data to read. `rows` gives [label, words] pairs for the state. */
export function view(title, rows) {
  const window = { draw: (now) => frame(window, title, outline(HALF), echo(rows(now.screen), X + 160, Y + 50)) };
  return window;
}
