// The sounds of chapter 14, as plain tones: information, overspeed and warning.
// A falling tone of our own tells of a fault.

import { preferences } from '../preferences.js';

let audio;
let before = null;
let quietAtS = 0;

function play(hertz, eachS) {
  audio ??= new AudioContext();
  audio.resume();
  if (audio.currentTime < quietAtS) return;
  const tone = new OscillatorNode(audio, { type: 'triangle' });
  tone.connect(new GainNode(audio, { gain: 0.2 })).connect(audio.destination);
  hertz.forEach((it, i) => tone.frequency.setValueAtTime(it, audio.currentTime + i * eachS));
  quietAtS = audio.currentTime + hertz.length * eachS;
  tone.start();
  tone.stop(quietAtS);
}

/** Plays what has been called for since the last state; `now` is null while nothing is current. */
export function sound(now) {
  if (preferences.sound && before) {
    const called = (name) => now.sounds[name] !== before.sounds[name];
    const failures = (state) => state.components.filter((it) => it.state === 'failed').length;
    if (!now || failures(now) > failures(before)) play([440, 330, 220], 0.2);
    else if (called('warning')) play([990, 740], 0.15);
    else if (called('overspeed')) play([740, 990, 740], 0.12);
    else if (called('information') || now.questions.converter_track_free > before.questions.converter_track_free) play([660, 880], 0.1);
  }
  before = now;
}
