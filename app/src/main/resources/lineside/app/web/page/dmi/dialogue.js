// Opens the windows that start of mission asks for (11.7.2), and closes those that no longer apply.

import { HALF } from './areas.js';
import { driverId, level, runningNumber } from './data.js';
import { mainMenu, radioMenu, settingsMenu } from './menus.js';
import { close, navigation, open, topWindow } from './windows.js';

let step;
let trackQuestions = '';

const settings = () => navigation([HALF[0] + 224, HALF[1] + 400, 82, 50], 'Settings', 'settings', () => open(settingsMenu()));

export function followDialogue({ screen, questions }) {
  close((it) => it.needs && !screen.offered.includes(it.needs));
  // Nothing may cover a question, or the dial of a train that moves.
  if (screen.acknowledgement || screen.speed_kmh > 0) close((it) => it.whole);
  const asked = [questions.rbc_track_free, screen.mode === 'SB' ? 0 : questions.converter_track_free];
  if (asked.join() !== trackQuestions && asked.some(Boolean)) close();
  trackQuestions = asked.join();

  const before = step;
  step = screen.mission_step;
  if (step !== before) close();
  if (topWindow() || screen.acknowledgement) return;
  if (step === 'DRIVER_ID' && screen.offered.includes(step)) {
    open(driverId(screen, { fixed: true, extra: settings }));
  } else if (step === 'LEVEL' && screen.offered.includes(step)) {
    open(level(screen, { fixed: true }));
  } else if (step && step !== before) {
    open(mainMenu());
    if (step === 'RUNNING_NUMBER') open(runningNumber(screen));
    else if (before === 'LEVEL' && screen.offered.includes('RBC_CONTACT') && !screen.has_rbc) open(radioMenu());
  }
}
