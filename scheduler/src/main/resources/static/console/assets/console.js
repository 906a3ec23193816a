// Every page works without this script. It adds live updates, dropping files, and a form that follows its answers.
import { fetchPage, morph } from './morph.js';
import { followAnswers } from './interview.js';

const POLL_MILLISECONDS = 2000;
const main = document.querySelector('main');

async function keepLive() {
  while (main.hasAttribute('data-live')) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
    if (document.hidden) continue;
    try {
      morph(main, (await fetchPage(location.href)).querySelector('main'));
      document.getElementById('offline').hidden = true;
    } catch {
      document.getElementById('offline').hidden = false;
    }
  }
}

function acceptDrops(zone) {
  zone.addEventListener('dragover', (event) => {
    event.preventDefault();
    zone.classList.add('over');
  });
  zone.addEventListener('dragleave', () => zone.classList.remove('over'));
  zone.addEventListener('drop', (event) => {
    event.preventDefault();
    zone.classList.remove('over');
    if (event.dataTransfer.files.length === 1) zone.querySelector('input').files = event.dataTransfer.files;
  });
}

document.querySelectorAll('.drop').forEach(acceptDrops);

document.querySelectorAll('[data-back]').forEach((button) => {
  button.hidden = history.length < 2;
  button.addEventListener('click', () => history.back());
});

// Options that have not been applied would not be those of the run.
document.querySelector('[data-options]')?.addEventListener('input', () => {
  const start = document.querySelector('button[name=seen]');
  if (start) Object.assign(start, { disabled: true, textContent: 'Apply the options first' });
});

document.addEventListener('keydown', (event) => {
  const open = event.key === 'Escape' && document.querySelector('.confirm[open]');
  if (open) {
    open.open = false;
    open.querySelector('summary').focus();
  }
});

if (document.getElementById('answers')) followAnswers();
keepLive();
