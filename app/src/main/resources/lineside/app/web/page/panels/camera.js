// The view ahead, with what perception made of it.

import { h } from '../dom.js';
import { ask, CURRENT_MS, isCurrent, link, repeat } from '../link.js';
import { preferences, toggle } from '../preferences.js';

const POLL_MS = 100;
const COLOURS = {
  rails: '#35d0f0', lost: '#8a929c', neighbour: '#e070e0',
  red: '#ff4040', yellow: '#ffd020', green: '#30ff80', white: '#fff',
};

let shown = null;

/** Whether the picture is of now. In a paused simulation it stays so. */
const isFresh = (now) => now && shown && (now.handles?.paused || shown.ageMs() <= CURRENT_MS);

/** The marks of the picture, while it is fresh. */
export const marks = (now) => (isFresh(now) ? shown.json.marks : null);

export function watchCamera(canvas) {
  repeat(POLL_MS, async () => {
    if (!link.state?.camera || !isCurrent()) return;
    try {
      const answer = await ask(`api/picture?after=${shown?.json.stamp ?? ''}`);
      if (answer) {
        const images = await Promise.all([answer.json.jpeg, answer.json.close_up].map(decode));
        shown?.images.forEach((image) => image?.close());
        shown = { ...answer, images };
      }
      if (shown) paint(canvas, shown);
    } catch {
      // the picture ages, and is then covered
    }
  });
}

export function cameraNotes(now) {
  if (!isFresh(now)) return h('p', { class: 'cover' }, 'No current picture');
  const seen = marks(now);
  return [
    h('button', { class: preferences.marks ? '' : 'off', onclick: () => toggle('marks') }, 'Overlay'),
    seen && h('span', null, seen.rails_found ? 'Rails aligned' : 'Rails not found'),
  ];
}

function decode(base64) {
  if (!base64) return null;
  return createImageBitmap(new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]));
}

function paint(canvas, picture) {
  const { json, images: [image, closeUp] } = picture;
  const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((px) => Math.round(px * devicePixelRatio));
  const look = `${width} ${height} ${preferences.marks}`;
  if (picture.painted === look) return;
  picture.painted = look;
  Object.assign(canvas, { width, height });
  const pen = canvas.getContext('2d');
  const scale = Math.min(width / json.width, height / json.height);
  pen.translate((width - scale * json.width) / 2, (height - scale * json.height) / 2);
  pen.scale(scale, scale);
  pen.drawImage(image, 0, 0, json.width, json.height);
  if (!json.marks || !preferences.marks) return;
  pen.rect(0, 0, json.width, json.height);
  pen.clip();
  const px = devicePixelRatio / scale;
  pen.lineWidth = 1.5 * px;
  paintMarks(pen, json.marks, px);
  if (closeUp) paintCloseUp(pen, closeUp, json, px);
}

function paintMarks(pen, seen, px) {
  const stroke = (colour, trace) => {
    pen.beginPath();
    trace();
    pen.strokeStyle = colour;
    pen.stroke();
  };
  const boxes = (all, colour, grow) => all.forEach(([x, y, width, height]) =>
    stroke(colour, () => pen.rect(x - grow, y - grow, width + 2 * grow, height + 2 * grow)));
  for (const rail of seen.rails) {
    stroke(seen.rails_found ? COLOURS.rails : COLOURS.lost, () => rail.forEach(([x, y]) => pen.lineTo(x, y)));
  }
  boxes(seen.regions, COLOURS.rails, 0);
  boxes(seen.neighbours, COLOURS.neighbour, 2 * px);
  boxes(seen.frames, COLOURS.white, 3 * px);
  for (const lamp of seen.lamps) {
    stroke(COLOURS[lamp.own ? lamp.colour : 'neighbour'],
      () => pen.arc(lamp.x, lamp.y, lamp.diameter / 2 + 4 * px, 0, 2 * Math.PI));
  }
}

/** In the upper corner that is further from the signal. */
function paintCloseUp(pen, closeUp, json, px) {
  const side = 0.36 * Math.min(json.width, json.height);
  const margin = 10 * px;
  const x = json.marks.frames[0][0] > 0.35 * json.width ? margin : json.width - side - margin;
  pen.drawImage(closeUp, x, margin, side, side);
  pen.strokeStyle = COLOURS.white;
  pen.strokeRect(x, margin, side, side);
}
