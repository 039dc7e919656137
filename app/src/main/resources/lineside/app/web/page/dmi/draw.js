// Shapes on the display's grid of 640 by 480 cells. A box is [x, y, width, height].

import { h } from '../dom.js';
import { toast } from '../toast.js';

/** 5.3.2.6: a delay-type button is held this long. */
const DELAY_MS = 2000;

const paint = (colour) => `var(--${colour})`;

export const rect = ([x, y, width, height], colour) => h('rect', { x, y, width, height, fill: paint(colour) });

export const shape = (d, colour) => h('path', { d, fill: paint(colour) });

export const line = (d, colour, width = 1) =>
  h('path', { d, fill: 'none', stroke: paint(colour), 'stroke-width': width });

export const text = (x, y, words, { size = 15, colour = 'grey', anchor = 'middle', bold = false } = {}) =>
  h('text', { x, y, 'font-size': size, fill: paint(colour), 'text-anchor': anchor, 'font-weight': bold && 700 }, words);

export const centre = ([x, y, width, height]) => [x + width / 2, y + height / 2];

const inset = (style, [x, y, width, height], by) =>
  h('rect', { class: style, x: x + by, y: y + by, width: width - 2 * by, height: height - 2 * by });

export const outline = (box) => inset('area', box, 0.5);

export const flashingFrame = (box) => inset('flashing', box, 1);

/** Something drawn that has a name, for screen readers and tests. */
export const named = (name, ...children) => h('g', { role: 'img', 'aria-label': name }, children);

/**
 * A sensitive area; `press` is null while it is disabled. A new `key` makes a new element, so a
 * touch that began on one question cannot end on the next.
 */
export function touch(box, name, press, { key = name, style = 'touch', delayed = false } = {}, ...children) {
  return h('g', {
    key, role: 'button', 'aria-label': name, 'aria-disabled': String(!press), tabindex: press ? 0 : null,
    class: delayed && 'delayed', ...(press && (delayed ? whenHeld(press) : whenReleased(press))),
  }, inset(style, box, 1), children);
}

/** A button with a label, in which a line feed starts a second line. */
export function button(box, label, press, options = {}) {
  const [x, y] = centre(box);
  const lines = label.split('\n');
  return touch(box, options.name ?? label, press, { ...options, style: 'key' },
    lines.map((words, i) => text(x, y + 17 * (i - (lines.length - 1) / 2), words,
      { size: options.size, colour: press ? 'grey' : 'dark-grey' })));
}

const activates = (event) => (event.key === ' ' || event.key === 'Enter') && !event.repeat;

function whenReleased(press) {
  return {
    onclick: () => press(),
    // After a click no button has the focus, so that the Enter key is the input field's.
    onmousedown: (event) => {
      event.preventDefault();
      document.activeElement?.blur();
    },
    onkeydown: (event) => {
      if (!activates(event)) return;
      event.preventDefault();
      event.stopPropagation();
      press();
    },
  };
}

function whenHeld(press) {
  const begin = (event) => { event.currentTarget.heldMs = event.timeStamp; };
  const end = (event) => {
    const { heldMs } = event.currentTarget;
    event.currentTarget.heldMs = null;
    if (heldMs == null) return;
    if (event.timeStamp - heldMs >= DELAY_MS) press();
    else toast('Hold this button for two seconds');
  };
  return {
    onpointerdown: begin,
    onpointerup: end,
    onpointerleave: (event) => { event.currentTarget.heldMs = null; },
    oncontextmenu: (event) => event.preventDefault(),
    onkeydown: (event) => activates(event) && begin(event),
    onkeyup: end,
  };
}
