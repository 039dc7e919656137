// The kinds of input field, and the keyboard of each (10.3.5).
//
// A field is { name, label, value }, with `choices` as [label, value] pairs or with a `length`.

import { HALF } from './areas.js';
import { button, centre, text, touch } from './draw.js';

const LETTERS = ['', '', 'abc', 'def', 'ghi', 'jkl', 'mno', 'pqrs', 'tuv', 'wxyz'];
/** Within this time, the same key again gives its next letter (10.3.2.5). */
const SAME_KEY_MS = 2000;
const KEYS = 12;

export const number = (name, label, value, min, max, step = 1) =>
  ({ name, label, value, min, max, step, length: String(max).length });

export const digits = (name, label, value, length) => ({ name, label, value, length });

export const letters = (name, label, value, length) => ({ name, label, value, length, letters: true });

export const choice = (name, label, value, choices) => ({ name, label, value, choices });

export const inWords = (field) =>
  String(field.choices?.find(([, value]) => value === field.value)?.[0] ?? field.value ?? '');

/** Takes what was typed as the field's value, or says what is wrong with it (10.3.4). */
export function accept(field) {
  const { typed, min, max, step } = field;
  if (typed != null && typed !== '') {
    const value = step ? Number(typed) : typed;
    if (value < min || value > max) return `${field.label}: from ${min} to ${max}`;
    if (step && value % step) return `${field.label}: in steps of ${step}`;
    field.value = value;
  } else if (typed === '' || field.value == null || field.value === '') {
    return `${field.label}: nothing is entered`;
  }
  field.typed = null;
  return null;
}

/** A key of a real keyboard, or of the display's. */
export function type(field, key) {
  if (field.choices) return;
  const typed = field.typed ?? '';
  if (key === 'Backspace') field.typed = (field.typed ?? inWords(field)).slice(0, -1);
  else if ((field.letters ? /^[0-9a-z]$/i : /^[0-9]$/).test(key) && typed.length < field.length) field.typed = typed + key;
  field.lastKey = null;
}

function tap(field, digit) {
  const cycle = digit + (field.letters ? LETTERS[digit] : '');
  const { lastKey } = field;
  const again = cycle.length > 1 && field.typed && lastKey?.digit === digit && performance.now() - lastKey.atMs < SAME_KEY_MS;
  const taps = again ? lastKey.taps + 1 : 0;
  if (again) type(field, 'Backspace');
  type(field, cycle[taps % cycle.length]);
  field.lastKey = { digit, taps, atMs: performance.now() };
}

const key = (i) => [HALF[0] + 102 * (i % 3), HALF[1] + 200 + 50 * Math.floor(i / 3), 102, 50];

export function keyboard(field) {
  if (field.choices) return choices(field);
  const digit = (it, i) => {
    const [x, y] = centre(key(i));
    const more = field.letters && LETTERS[it];
    return touch(key(i), it, () => tap(field, it), { style: 'key' },
      text(more ? x - 14 : x, y, it, { size: 21 }), more && text(x - 4, y + 2, more, { size: 13, anchor: 'start' }));
  };
  return [
    [...'123456789'].map(digit),
    button(key(9), 'Del', () => type(field, 'Backspace')),
    digit('0', 10),
    button(key(11), '.', null),
  ];
}

function choices(field) {
  const size = field.choices.length > KEYS ? KEYS - 1 : KEYS;
  const first = field.first ?? 0;
  const more = () => { field.first = first + size < field.choices.length ? first + size : 0; };
  return [
    field.choices.slice(first, first + size).map(([label, value], i) =>
      button(key(i), label, () => { field.value = value; }, { key: `choice ${label}` })),
    size < KEYS && button(key(KEYS - 1), 'More', more),
  ];
}
