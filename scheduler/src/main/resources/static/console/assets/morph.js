// Brings a part of the page into line with a fresh copy. Nodes that stay are never replaced or moved, so focus,
// half-typed text and opened details survive.

export async function fetchPage(url, options) {
  const response = await fetch(url, options);
  if (response.redirected) {
    // The sign-in has expired.
    location.reload();
  }
  if (!response.ok) {
    throw new Error(`the scheduler answered ${response.status}`);
  }
  return new DOMParser().parseFromString(await response.text(), 'text/html');
}

export function morph(old, fresh) {
  if (old.nodeType !== Node.ELEMENT_NODE) {
    if (old.nodeValue !== fresh.nodeValue) old.nodeValue = fresh.nodeValue;
    return;
  }
  for (const { name } of [...old.attributes]) {
    if (name !== 'open' && !fresh.hasAttribute(name)) old.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) {
    if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  }
  let next = old.firstChild;
  for (const wanted of [...fresh.childNodes]) {
    const match = counterpart(wanted, next);
    if (match) {
      removeBetween(next, match);
      morph(match, wanted);
      next = match.nextSibling;
    } else {
      old.insertBefore(wanted, next);
    }
  }
  removeBetween(next, null);
}

// A node with an id is sought among all that follow; text only right here; another element up to the next id.
function counterpart(wanted, from) {
  for (let node = from; node; node = node.nextSibling) {
    if (node.nodeName === wanted.nodeName && idOf(node) === idOf(wanted)) return node;
    if (!idOf(wanted) && (node.nodeType === Node.ELEMENT_NODE || wanted.nodeType !== Node.ELEMENT_NODE)) break;
  }
  return null;
}

// Not node.id: in a form, an input of that name would stand in for it.
function idOf(node) {
  return node.nodeType === Node.ELEMENT_NODE ? Element.prototype.getAttribute.call(node, 'id') : null;
}

function removeBetween(first, end) {
  while (first !== end) {
    const gone = first;
    first = first.nextSibling;
    gone.remove();
  }
}
