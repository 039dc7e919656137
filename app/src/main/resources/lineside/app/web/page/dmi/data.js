// What the driver enters and looks up (11.3, 11.5).

import { send } from '../link.js';
import { sentence } from '../words.js';
import { several, single, view } from './entry.js';
import { choice, digits, inWords, letters, number } from './fields.js';
import { finish, open } from './windows.js';

const POSITIONS = { PASSENGER_P: 'PASS', FREIGHT_P: 'FP', FREIGHT_G: 'FG' };
const CANTS_MM = [80, 100, 130, 150, 165, 180, 210, 225, 245, 275, 300];
const AXLE_LOADS = ['A', 'HS17', 'B1', 'B2', 'C2', 'C3', 'C4', 'D2', 'D3', 'D4', 'D4XL', 'E4', 'E5'];
const LANGUAGES = [['English', 'ENGLISH'], ['Français', 'FRENCH'], ['Deutsch', 'GERMAN'], ['Español', 'SPANISH']];
const LEVELS = [['Level 1', 'L1'], ['Level 2', 'L2'], ['Level 3', 'L3'], ['Level 0', 'L0'], ['NTC', 'NTC'], ['Other NTC', 'OTHER']];

/** Table 41: each category is a brake position with a cant deficiency. */
const CATEGORIES = [
  ...[80, 130, 150].map((mm, i) => [`PASS ${i + 1}`, `PASSENGER_P MM_${mm}`]),
  ...['FREIGHT_P', 'FREIGHT_G'].flatMap((position) =>
    CANTS_MM.slice(0, 4).map((mm, i) => [`${POSITIONS[position]} ${i + 1}`, `${position} MM_${mm}`])),
  ...CANTS_MM.slice(4).map((mm, i) => [`TILT ${i + 1}`, `PASSENGER_P MM_${mm}`]),
];

const cancel = () => send('cancel_entry');
const same = (names) => names.map((name) => [name, name]);

function trainFields(train) {
  const category = `${train.brake_position} ${train.cant_deficiency}`;
  const unlisted = CATEGORIES.some(([, value]) => value === category)
    ? [] : [[`${POSITIONS[train.brake_position]} ${train.cant_deficiency.slice(3)} mm`, category]];
  return [
    choice('category', 'Train category', category, [...unlisted, ...CATEGORIES]),
    number('length_m', 'Length (m)', train.length_m, 1, 4095),
    train.brake_percentage != null && number('brake_percentage', 'Brake percentage', train.brake_percentage, 10, 250),
    number('max_speed_kmh', 'Max speed (km/h)', train.max_speed_kmh, 5, 600, 5),
    choice('axle_load', 'Axle load category', train.axle_load, same(AXLE_LOADS)),
    choice('airtight', 'Airtight', train.airtight, [['No', false], ['Yes', true]]),
    choice('loading_gauge', 'Loading gauge', train.loading_gauge, [...same(['G1', 'GA', 'GB', 'GC']), ['Out of GC', 'OTHER']]),
  ].filter(Boolean);
}

export function trainData(screen) {
  send('open_train_data');
  return several('Train data', trainFields(screen.train), ({ category, ...rest }) => {
    const [position, cant] = category.split(' ');
    return send('train_data', { ...rest, brake_position: position, cant_deficiency: cant });
  }, { needs: 'TRAIN_DATA', validated: true, cancel });
}

export function staffResponsible() {
  send('open_staff_responsible');
  return several('SR speed / distance',
    [number('speed_kmh', 'SR speed (km/h)', null, 5, 600, 5), number('distance_m', 'SR distance (m)', null, 0, 100000)],
    (values) => send('staff_responsible', values), { needs: 'STAFF_RESPONSIBLE_LIMITS', cancel });
}

export const driverId = (screen, options) => single(letters('id', 'Driver ID', screen.data.driver_id, 16),
  (id) => send('driver_id', { id }), { needs: 'DRIVER_ID', ...options });

export const runningNumber = (screen) => single(digits('number', 'Train running number', screen.data.running_number, 8),
  (value) => send('running_number', { number: value }), { needs: 'RUNNING_NUMBER' });

export function level(screen, options) {
  const field = choice('level', 'Level', screen.shown.includes('LEVEL') ? screen.level : null, LEVELS);
  const window = single(field, (value) => {
    if (value !== 'OTHER') return send('level', { level: value });
    if (!window.fixed) finish(window);
    return open(single(number('nid_ntc', 'National system (NID_NTC)', screen.national_system, 0, 255),
      (id) => send('national_system', { nid_ntc: id }), { needs: 'LEVEL' }));
  }, { needs: 'LEVEL', ...options });
  return window;
}

export const rbcData = ({ data: { rbc } }, call) => several('RBC data', [
  number('nid_c', 'Country (NID_C)', rbc?.nid_c, 0, 1023),
  number('nid_rbc', 'RBC ID', rbc?.nid_rbc, 0, 16382),
  digits('phone', 'RBC phone number', rbc?.phone, 16),
], call, { needs: 'RBC_CONTACT' });

export const radioNetwork = (screen) => single(digits('network', 'Radio network ID', screen.data.network, 6),
  (network) => send('radio_network', { network }), { needs: 'RADIO_NETWORK' });

export const adhesion = (screen) => single(
  choice('slippery', 'Adhesion', screen.indications.includes('SLIPPERY_RAIL'), [['Non slippery', false], ['Slippery rail', true]]),
  (slippery) => send('adhesion', { slippery }), { needs: 'ADHESION' });

export const language = (screen) => single(choice('language', 'Language', screen.language, LANGUAGES),
  (value) => send('language', { language: value }), { needs: 'LANGUAGE' });

const coverFields = () => [number('nid_c', 'Country (NID_C)', null, 0, 1023), number('marker', 'Marker', null, 0, 63)];

export const setCover = () => several('Set VBC', [...coverFields(), number('days', 'Validity (days)', null, 0, 255)],
  (values) => send('set_cover', values), { needs: 'BALISE_COVER', validated: true });

export const removeCover = () => several('Remove VBC', coverFields(),
  (values) => send('remove_cover', values), { needs: 'BALISE_COVER', validated: true });

export const dataView = () => view('Data view', ({ shown, data, train, level: name, national_system: system }) => Object.entries({
  DRIVER_ID: [['Driver ID', data.driver_id]],
  RUNNING_NUMBER: [['Train running number', data.running_number]],
  LEVEL: system == null ? [] : [['National system', `${name} ${system}`]],
  TRAIN_DATA: trainFields(train).map((it) => [it.label, inWords(it)]),
  RADIO_NETWORK: [['Radio network ID', data.network]],
  RBC_CONTACT: [['RBC ID', `${data.rbc?.nid_c} / ${data.rbc?.nid_rbc}`], ['RBC phone number', data.rbc?.phone || 'Short number']],
  BALISE_COVERS: data.covers.slice(0, 5).map((it, i) => [`VBC ${i + 1}`, `${it.nid_c} / ${it.marker}`]),
}).flatMap(([output, rows]) => (shown.includes(output) ? rows : [])));

export const systemVersion = () => view('System version', (screen) =>
  [['Operated version', screen.system_version], ['Language', sentence(screen.language)]]);
