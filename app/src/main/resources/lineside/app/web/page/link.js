// The connection to the server: asks for the newest state, and sends inputs.

import { toast } from './toast.js';

/** Older than this, a state is not shown as current. */
export const CURRENT_MS = 1000;
const POLL_MS = 100;
const GIVE_UP_MS = 3000;
const EVENTS_KEPT = 60;

const page = [...crypto.getRandomValues(new Uint8Array(8))]
  .map((byte) => byte.toString(16).padStart(2, '0')).join('');
let serial = 0;
let sending = Promise.resolve();
let ageMs = () => Infinity;

export const link = { state: null, events: [], connected: false };

/** Whether the state may be shown as that of the train now. */
export const isCurrent = () => link.connected && ageMs() <= CURRENT_MS;

/**
 * Fetches JSON, with a function that gives its age. The age counts from the question, so it is
 * never too low, and by two clocks, since the steady one may stand while a tablet sleeps.
 */
export async function ask(path) {
  const [steadyMs, wallMs] = [performance.now(), Date.now()];
  const reply = await fetch(path, { signal: AbortSignal.timeout(GIVE_UP_MS) });
  if (reply.status === 401) location.replace('.');
  if (!reply.ok) throw new Error(`${path}: ${reply.status}`);
  if (reply.status === 204) return null;
  const json = await reply.json();
  return { json, ageMs: () => json.age_ms + Math.max(performance.now() - steadyMs, Date.now() - wallMs) };
}

/** Runs `step` again and again, one at a time, while the page can be seen. */
export async function repeat(intervalMs, step) {
  for (;;) {
    const pause = new Promise((resume) => setTimeout(resume, intervalMs));
    if (!document.hidden) await step();
    await pause;
  }
}

/** Keeps `link` up to date, and calls back after each try. */
export function follow(changed) {
  repeat(POLL_MS, async () => {
    try {
      const answer = await ask(`api/state?after=${link.state?.event_count ?? 0}`);
      // Another run may serve other files, and has events of its own.
      if (link.state && link.state.run !== answer.json.run) return location.reload();
      take(answer.json);
      ageMs = answer.ageMs;
      link.connected = true;
    } catch {
      link.connected = false;
    }
    changed();
  });
}

function take(state) {
  const first = state.event_count - state.events.length;
  const events = state.events.map((event, i) => ({ ...event, number: first + i }));
  const refused = link.state && events.find((event) => event.type === 'action_refused');
  if (refused) toast(`The on-board refused: ${refused.fields.action.replaceAll('_', ' ')}`);
  link.events = [...link.events, ...events].slice(-EVENTS_KEPT);
  link.state = state;
}

/** Sends an input with the state that it was made on, in order. Resolves to whether it was taken. */
export function send(action, fields = {}) {
  const { run, stamp } = link.state;
  const body = JSON.stringify({ ...fields, action, run, seen: stamp, page, serial: ++serial });
  sending = sending.then(async () => {
    try {
      const reply = await fetch('api/input', {
        method: 'POST',
        headers: { 'Content-Type': 'application/json' },
        body,
        signal: AbortSignal.timeout(GIVE_UP_MS),
      });
      if (!reply.ok) toast(`Not taken: ${(await reply.json()).error}`);
      return reply.ok;
    } catch {
      toast('The server did not answer; check whether the input was taken');
      return false;
    }
  });
  return sending;
}
