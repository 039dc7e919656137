// What the user has chosen in this browser.

const NAME = 'lineside.preferences.1';

function stored() {
  try {
    return JSON.parse(localStorage.getItem(NAME));
  } catch {
    return null; // storage may be switched off
  }
}

export const preferences = {
  night: matchMedia('(prefers-color-scheme: dark)').matches,
  sound: false,
  marks: true,
  ...stored(),
};

export function toggle(name) {
  preferences[name] = !preferences[name];
  try {
    localStorage.setItem(NAME, JSON.stringify(preferences));
  } catch {
    // it then holds until the page is loaded again
  }
}
