// Every string becomes a text node or an attribute's value. Nothing is ever parsed as HTML.

const present = (children) =>
  children.flat(Infinity).filter((child) => child || child === 0);

/** `h("a.link", {href}, ...children)`. The attributes may be left out, as may any falsy child. */
export function h(name, ...children) {
  const [tag, ...classes] = name.split(".");
  const element = document.createElement(tag);
  if (classes.length) element.className = classes.join(" ");
  const attributes = children[0]?.constructor === Object ? children.shift() : {};
  for (const [key, value] of Object.entries(attributes)) {
    if (key.startsWith("on")) element.addEventListener(key.slice(2), value);
    else if (key.startsWith("--")) element.style.setProperty(key, value);
    else if (value !== false && value != null) element.setAttribute(key, value === true ? "" : value);
  }
  return fill(element, children);
}

export function fill(element, ...children) {
  element.replaceChildren();
  for (const child of present(children)) element.append(child);
  return element;
}

export const joined = (items, separator) =>
  items.map((item, place) => (place ? [separator, item] : item));

/** A Swedish word, mentioned in a sentence of either language. */
export const cited = (word) => h("i", { lang: "sv" }, word);

export const announce = (text) => fill(document.getElementById("status"), text);

/** The service counts code points, where JavaScript counts UTF-16 units. */
export function slicer(text) {
  const letters = Array.from(text);
  return (start, end) => letters.slice(start, end).join("");
}

/** As Map.groupBy, which older phones lack. */
export function grouped(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(item);
  }
  return groups;
}

export const scrolling = (label, content) =>
  h("div.scrolling", { tabindex: 0, role: "group", "aria-label": label }, content);
