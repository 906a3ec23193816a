// Asks the server, after each answer, which questions now apply and what the document looks like.
import { fetchPage, morph } from './morph.js';

export function followAnswers() {
  const form = document.getElementById('answers');
  const preview = document.getElementById('preview');
  // Inputs are named by the template's author, and one called "action" would hide the property.
  const url = Element.prototype.getAttribute.call(form, 'action');
  const answers = () => new URLSearchParams(new FormData(form));

  // What moves under a pointer that is down loses the click.
  let released = Promise.resolve();
  document.addEventListener('pointerdown', () => {
    released = new Promise((resolve) => {
      for (const type of ['pointerup', 'pointercancel']) {
        document.addEventListener(type, () => setTimeout(resolve), { once: true });
      }
    });
  });

  const showPreview = oneAtATime(preview, async () => {
    const fresh = await fetchPage(`${url}/preview`, { method: 'POST', body: answers() });
    preview.replaceChildren(...fresh.body.childNodes);
  });
  const update = oneAtATime(document.querySelector('.interview'), async () => {
    const fresh = await fetchPage(url, { method: 'POST', body: answers() });
    await released;
    morph(document.getElementById('interview'), fresh.getElementById('interview'));
    showPreview();
  });

  document.addEventListener('change', update);
  document.addEventListener('submit', (event) => {
    if (['update', 'refresh'].includes(event.submitter?.id)) {
      event.preventDefault();
      update();
    }
  });
  showPreview();
}

// Calls that come during the work lead to one more round, with the answers as they are then.
function oneAtATime(region, work) {
  let wanted = false;
  return async () => {
    wanted = true;
    if (region.hasAttribute('aria-busy')) return;
    region.setAttribute('aria-busy', 'true');
    while (wanted) {
      wanted = false;
      document.getElementById('offline').hidden = await work().then(() => true, () => false);
    }
    region.removeAttribute('aria-busy');
  };
}
