// Draws every panel from the newest state. A panel is given null for a state that is not current.

import { patch } from './dom.js';
import { follow, isCurrent, link } from './link.js';
import { preferences } from './preferences.js';
import { display } from './dmi/display.js';
import { cameraNotes, watchCamera } from './panels/camera.js';
import { events } from './panels/events.js';
import { handles } from './panels/handles.js';
import { alerts, header } from './panels/header.js';
import { health } from './panels/health.js';
import { route } from './panels/route.js';
import { signal } from './panels/signal.js';

const CHECK_MS = 50;
const byId = (id) => document.getElementById(id);
let drawnAsCurrent = false;
let hadScreen = false;

function arrange(last) {
  hadScreen ||= Boolean(last.screen);
  const parts = {
    display: hadScreen || last.converter,
    camera: last.camera,
    signal: last.converter,
    route: last.converter,
    handles: last.handles,
  };
  for (const [id, present] of Object.entries(parts)) {
    byId(id).hidden = !present;
    document.querySelector('main').classList.toggle(`has-${id}`, Boolean(present));
  }
  document.title = `${last.title} · Lineside`;
}

function drawPanels(now) {
  const last = link.state;
  document.documentElement.dataset.palette = preferences.night ? 'night' : 'day';
  if (last) arrange(last);
  patch(byId('alerts'), alerts(now, link));
  patch(byId('header'), header(now, last));
  patch(byId('display'), display(now));
  patch(byId('camera-notes'), cameraNotes(now));
  patch(byId('signal'), signal(now));
  patch(byId('route'), route(now, byId('route').clientWidth));
  patch(byId('handles'), handles(now, last));
  patch(byId('health'), health(now, last));
  patch(byId('events'), events(link.events));
}

function draw() {
  drawnAsCurrent = isCurrent();
  try {
    drawPanels(drawnAsCurrent ? link.state : null);
  } catch (error) {
    // A state that cannot be drawn must not leave the one before it standing.
    reportError(error);
    drawPanels(null);
  }
}

follow(draw);
watchCamera(byId('picture'));
setInterval(() => drawnAsCurrent && !isCurrent() && draw(), CHECK_MS);
for (const type of ['click', 'keyup', 'resize', 'visibilitychange']) addEventListener(type, draw);
