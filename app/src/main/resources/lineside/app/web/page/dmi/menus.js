// The menu windows (11.2), and the buttons of area F that open them (8.6).

import { send } from '../link.js';
import { F, HALF } from './areas.js';
import * as data from './data.js';
import { button } from './draw.js';
import { validation } from './entry.js';
import { choice } from './fields.js';
import { close, finish, frame, navigation, open } from './windows.js';

const ALWAYS = null;
let tunnelsShown = false;

/** An item is [label, the input that enables it, what it does, whether it must be held]. */
function menu(title, items) {
  const window = {
    draw: ({ screen }) => frame(window, title, items(screen).map((item, i) => {
      if (!item) return null;
      const [label, needs, act, delayed] = item;
      const enabled = needs === ALWAYS || screen.offered.includes(needs);
      const box = [HALF[0] + 153 * (i % 2), HALF[1] + 50 + 50 * Math.floor(i / 2), 153, 50];
      return button(box, label, enabled && (() => act(screen)), { delayed, size: 14 });
    })),
  };
  return window;
}

const opens = (make) => (screen) => open(make(screen));
const sends = (action, fields) => async () => (await send(action, fields)) && close();

/** Once an RBC is called, the driver is back in the Main window. */
export function radioMenu() {
  const call = async (action, fields) => {
    const taken = await send(action, fields);
    if (taken) finish(window);
    return taken;
  };
  const window = menu('Radio data', () => [
    ['Contact last RBC', 'RBC_CONTACT', () => call('last_rbc')],
    ['Use short number', 'RBC_CONTACT', () => call('short_number')],
    ['Enter RBC data', 'RBC_CONTACT', (screen) => open(data.rbcData(screen, (values) => call('rbc', values)))],
    ['Radio network ID', 'RADIO_NETWORK', opens(data.radioNetwork), true],
  ]);
  return window;
}

/** Table 33. */
export const mainMenu = () => menu('Main', (screen) => [
  ['Start', 'START', sends('start')],
  ['Driver ID', 'DRIVER_ID', opens(data.driverId)],
  ['Train data', 'TRAIN_DATA', opens(data.trainData)],
  null,
  ['Level', 'LEVEL', opens(data.level)],
  ['Train running number', 'RUNNING_NUMBER', opens(data.runningNumber)],
  screen.mode === 'SH' ? ['Exit Shunting', 'EXIT_SHUNTING', sends('exit_shunting'), true] : ['Shunting', 'SHUNTING', sends('shunting'), true],
  ['Non-Leading', 'NON_LEADING', sends('non_leading'), true],
  ['Maintain Shunting', 'CONTINUE_SHUNTING', sends('continue_shunting'), true],
  ['Radio data', screen.offered.includes('RBC_CONTACT') ? 'RBC_CONTACT' : 'RADIO_NETWORK', opens(radioMenu)],
]);

const overrideMenu = () => menu('Override', () => [['EOA', 'OVERRIDE', sends('override')]]);

async function toggleTunnels() {
  if (await send('show', { what: 'TUNNEL_STOPPING_AREAS', shown: !tunnelsShown })) tunnelsShown = !tunnelsShown;
}

const specialMenu = () => menu('Special', () => [
  ['Adhesion', 'ADHESION', opens(data.adhesion)],
  ['SR speed / distance', 'STAFF_RESPONSIBLE_LIMITS', opens(data.staffResponsible)],
  ['Train integrity', 'INTEGRITY', sends('integrity'), true],
  [`${tunnelsShown ? 'Hide' : 'Show'} tunnel areas`, ALWAYS, toggleTunnels],
]);

/** It cannot be undone, so it is both held and validated. */
const isolation = () => validation('isolation', [choice('effect', 'Supervision ends', 'until a restart', [])], sends('isolate'));

export const settingsMenu = () => menu('Settings', () => [
  ['Language', 'LANGUAGE', opens(data.language)],
  ['System version', ALWAYS, opens(data.systemVersion)],
  ['Set VBC', 'BALISE_COVER', opens(data.setCover)],
  ['Remove VBC', 'BALISE_COVER', opens(data.removeCover)],
  ['Close desk', ALWAYS, sends('close_desk'), true],
  ['Isolate', 'ISOLATION', opens(isolation), true],
]);

export const menuButtons = () => [
  button(F[0], 'Main', () => open(mainMenu())),
  button(F[1], 'Over-\nride', () => open(overrideMenu()), { name: 'Override' }),
  button(F[2], 'Data\nview', () => open(data.dataView()), { name: 'Data view' }),
  button(F[3], 'Spec', () => open(specialMenu())),
  navigation(F[4], 'Settings', 'settings', () => open(settingsMenu())),
];
