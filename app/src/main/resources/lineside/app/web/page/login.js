// Trades the key for a cookie.

const problem = document.getElementById('problem');
document.documentElement.dataset.palette =
  matchMedia('(prefers-color-scheme: dark)').matches ? 'night' : 'day';

document.querySelector('form').addEventListener('submit', async (event) => {
  event.preventDefault();
  try {
    const reply = await fetch('api/login', {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify({ key: document.getElementById('key').value }),
    });
    if (reply.ok) location.replace('.');
    else problem.textContent = (await reply.json()).error;
  } catch {
    problem.textContent = 'the server does not answer';
  }
});
