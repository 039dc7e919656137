// Views are plain descriptions, which `patch` makes the document match. A string only ever
// becomes a text node, so no text from the track or a user can become markup.

const SVG = 'http://www.w3.org/2000/svg';

/** An element. Attributes named on… are listeners; a changed `key` makes it a new element. */
export function h(tag, attributes, ...children) {
  return { tag, attributes: attributes ?? {}, children };
}

/** Makes the children of `parent` match `views`. Null and false are left out. */
export function patch(parent, views) {
  const wanted = [views].flat(Infinity).filter((view) => view != null && view !== false);
  const keys = new Set(wanted.map((view) => view.attributes?.key));
  for (const node of [...parent.childNodes]) {
    if (node.view?.key != null && !keys.has(node.view.key)) node.remove();
  }
  wanted.forEach((view, i) => {
    let node = parent.childNodes[i];
    if (!fits(node, view)) {
      const key = view.attributes?.key;
      const kept = key != null && [...parent.childNodes].find((it) => it.view?.key === key);
      if (kept) while (parent.childNodes[i] !== kept) parent.childNodes[i].remove();
      node = kept || parent.insertBefore(create(parent, view), node ?? null);
    }
    if (view.tag) update(node, view);
    else if (node.data !== String(view)) node.data = String(view);
  });
  while (parent.childNodes.length > wanted.length) parent.lastChild.remove();
}

function fits(node, view) {
  if (!view.tag) return node?.nodeType === Node.TEXT_NODE;
  return node?.localName === view.tag && node.view?.key === view.attributes.key;
}

function create(parent, { tag }) {
  if (!tag) return document.createTextNode('');
  const drawn = tag === 'svg' || parent.namespaceURI === SVG;
  return drawn ? document.createElementNS(SVG, tag) : document.createElement(tag);
}

function update(node, { attributes, children }) {
  const before = node.view ?? {};
  node.view = attributes;
  for (const name of Object.keys({ ...before, ...attributes })) {
    const value = attributes[name];
    if (name === 'key' || value === before[name]) continue;
    if (name.startsWith('on')) node[name] = value ?? null;
    else if (name === 'value') node.value = value;
    else if (value == null || value === false) node.removeAttribute(name);
    else node.setAttribute(name, value);
  }
  patch(node, children);
}
