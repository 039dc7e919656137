// Which texts the driver is shown: system status messages (table 68), faults, and trackside's.

import { component, sentence } from '../words.js';

const BY_OUTPUT = {
  ENTERING_FULL_SUPERVISION: 'Entering FS',
  ENTERING_ON_SIGHT: 'Entering OS',
  SHUNTING_REFUSED: 'SH refused',
  SHUNTING_REQUEST_FAILED: 'SH request failed',
  TRACKSIDE_MALFUNCTION: 'Trackside malfunction',
  TRACKSIDE_NOT_COMPATIBLE: 'Trackside not compatible',
  TRAIN_DATA_CHANGED: 'Train data changed',
  TRAIN_REJECTED: 'Train is rejected',
  REGISTRATION_FAILED: 'Radio network registration failed',
  NATIONAL_SYSTEM_NOT_AVAILABLE: 'NTC is not available',
  NATIONAL_SYSTEM_NEEDS_DATA: 'NTC needs data',
  NATIONAL_SYSTEM_FAILED: 'NTC failed',
};

/** Reasons for a trip or a brake. One that is not listed is shown by its name; null is not shown. */
const BY_REASON = {
  TRIP_ORDER: 'Unauthorized passing of EOA / LOA',
  END_OF_AUTHORITY: 'Unauthorized passing of EOA / LOA',
  LINKING: 'Balise read error',
  WRONG_DIRECTION: 'Balise read error',
  BALISE_MESSAGE: 'Balise read error',
  STOP_IF_IN_STAFF_RESPONSIBLE: 'SR stop order',
  STAFF_RESPONSIBLE_DISTANCE: 'SR distance exceeded',
  STOP_IF_IN_SHUNTING: 'SH stop order',
  UNEXPECTED_GROUP: 'Unexpected balise group',
  SYSTEM_VERSION: 'Trackside not compatible',
  NO_AUTHORITY: 'No MA received at level transition',
  RADIO_CONTACT: 'Communication error',
  NATIONAL_SYSTEM: 'NTC brake demand',
  NATIONAL_SERVICE_BRAKE: 'NTC brake demand',
  NATIONAL_EMERGENCY_BRAKE: 'NTC brake demand',
  ROLL_AWAY: 'Runaway movement',
  REVERSE_MOVEMENT: 'Runaway movement',
  STANDSTILL_SUPERVISION: 'Runaway movement',
  MOVED_DURING_DATA_ENTRY: 'Runaway movement',
  POST_TRIP_DISTANCE: 'Runaway movement',
  REVERSING_DISTANCE: 'RV distance exceeded',
  SPEED_MONITORING: null,
  TRIP: null,
};

const reason = (name) => (name in BY_REASON ? BY_REASON[name] : sentence(name));

/** Each as { words, important, awaits }, the oldest of trackside's first. */
export function messages({ screen, components }, shows) {
  const own = [
    ...Object.keys(BY_OUTPUT).filter(shows).map((output) => BY_OUTPUT[output]),
    shows('TRIP_REASON') && screen.trip_reason && reason(screen.trip_reason),
    shows('BRAKE_REASON') && screen.brake_reason && reason(screen.brake_reason),
    screen.indications.includes('EMERGENCY_STOP') && 'Emergency stop',
    screen.indications.includes('TRAIN_DATA_TO_VALIDATE') && 'Train data changed',
    ...(shows('ROUTE_UNSUITABLE') ? screen.unsuitable : []).map((kind) => `Route unsuitable – ${sentence(kind).toLowerCase()}`),
    ...components.filter((it) => it.state === 'failed').map((it) => `${component(it.name)} failed`),
  ];
  return [
    ...screen.texts.filter((it) => shows(it.fixed ? 'FIXED_TEXT' : 'PLAIN_TEXT')),
    ...[...new Set(own.filter(Boolean))].map((words) => ({ words, important: true, awaits: false })),
  ];
}
