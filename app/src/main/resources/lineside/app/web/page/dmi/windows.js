// The stack of open windows, and the frame that each has (5.3.1).
//
// A window is { draw(now), needs?, whole?, fixed?, cancel?, type? }: `needs` is the input that must
// stay on offer, `whole` covers the dial, `fixed` cannot be closed, and `type` takes keystrokes.

import { h } from '../dom.js';
import { isCurrent } from '../link.js';
import { HALF, WHOLE } from './areas.js';
import { rect, text, touch } from './draw.js';
import { DRAWINGS, symbol } from './symbols.js';

let stack = [];
let opened = 0;

export function open(window) {
  stack.push(Object.assign(window, { number: ++opened }));
}

/** Closes a window whose job is done. */
export function finish(window) {
  stack = stack.filter((it) => it !== window);
}

/** Gives up every window that passes the test, and those above it. */
export function close(test = () => true) {
  const first = stack.findIndex(test);
  if (first >= 0) stack.splice(first).forEach((it) => it.cancel?.());
}

export const topWindow = () => stack.at(-1);

export const navigation = (box, name, drawing, press) =>
  touch(box, name, press, { style: 'key' }, symbol(DRAWINGS[drawing], box, press ? 'grey' : 'dark-grey', 28));

export function frame(window, title, ...content) {
  const [x, y] = HALF;
  return h('g', { key: `window ${window.number}`, role: 'dialog', 'aria-label': title },
    rect(window.whole ? WHOLE : HALF, 'background'),
    rect(window.whole ? [0, y, x, 24] : [x, y, 306, 24], 'black'),
    text(window.whole ? x - 6 : x + 6, y + 12, title, { anchor: window.whole ? 'end' : 'start' }),
    navigation([x, y + 400, 82, 50], 'Close', 'close', !window.fixed && (() => close((it) => it === window))),
    content);
}

addEventListener('keydown', (event) => {
  const forBrowser = event.ctrlKey || event.metaKey || event.altKey || (event.key === 'Enter' && event.target.localName === 'button');
  if (isCurrent() && !forBrowser) topWindow()?.type?.(event.key);
});
