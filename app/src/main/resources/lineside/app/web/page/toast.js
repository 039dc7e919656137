// A short note at the foot of the page.

const SHOWN_MS = 4000;
let timer;

export function toast(words) {
  const box = document.getElementById('toast');
  box.textContent = words;
  clearTimeout(timer);
  timer = setTimeout(() => { box.textContent = ''; }, SHOWN_MS);
}
