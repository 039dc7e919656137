// Values as people read them.

/** END_OF_AUTHORITY becomes "End of authority". */
export const sentence = (name) => capital(String(name).toLowerCase().replaceAll('_', ' '));

export const capital = (words) => words.charAt(0).toUpperCase() + words.slice(1);

export const distance = (m) => (Math.abs(m) < 1000 ? `${Math.round(m)} m` : `${(m / 1000).toFixed(2)} km`);

export function duration(totalS) {
  const s = Math.max(0, Math.floor(totalS));
  const two = (n) => String(n).padStart(2, '0');
  return `${s >= 3600 ? `${Math.floor(s / 3600)}:` : ''}${two(Math.floor(s / 60) % 60)}:${two(s % 60)}`;
}

/** A component's name: camera_a becomes "Camera A", and gnss "GNSS". */
export const component = (name) =>
  capital(name.replaceAll('_', ' ').replace(/\b([ab]|gnss|per)\b/g, (word) => word.toUpperCase()).replace('on board', 'on-board'));
