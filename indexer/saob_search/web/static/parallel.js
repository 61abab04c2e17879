// The original beside the modern text, line by line, with the meaning of the word under the pointer.

import { fill, h } from "./dom.js";
import { t } from "./language.js";
import { summary } from "./word-panel.js";

/** A paragraph is parted at the best sign that its length allows, or the two sides would drift apart. */
const BREAKS = [[120, /^[.!?;/]$/], [260, /^[,:]$/], [420, /./]];

function rowsOf(pieces) {
  const rows = [];
  pieces.forEach((piece, at) => {
    const length = piece.token.start - rows.at(-1)?.[0].token.start;
    const mayBreak = ([least, sign]) => length > least && piece.before && sign.test(pieces[at - 1].token.text);
    if (!at || /[\n\r]/.test(piece.before) || BREAKS.some(mayBreak)) rows.push([]);
    rows.at(-1).push(piece);
  });
  return rows;
}

function mark(word, [old, modern]) {
  const { state } = word.reading;
  old.className = modern.className = ["word", state, word.isPicked && "picked"].filter(Boolean).join(" ");
  old.setAttribute("aria-label", `${word.token.form}: ${word.reading.modern}${state ? ` (${t.states[state]})` : ""}`);
  fill(modern, word.printed);
}

function table(passage, twins) {
  const side = (row, which) => h(which ? "p.modern" : "p.original", { lang: "sv" },
    row.map(({ token, word, before }, at) => [at > 0 && before, word ? twins.get(word)[which] : token.text]));
  const rows = rowsOf(passage.pieces).map((row, at, all) => {
    const [{ place, before }] = row;
    const last = all[at - 1]?.[0].place;
    return [
      place.page && place.page !== last?.page && h("p.label.ruled.page", t.page(place.page)),
      h(at && /\n\s*\n/.test(before) ? "div.line.apart" : "div.line",
        h("span.number", { "aria-hidden": "true" }, place !== last && place.line), side(row, 0), side(row, 1)),
    ];
  });
  const heads = h("div.line.heads", h("span"), h("p.label.original", t.original), h("p.label.modern", t.modernText));
  return h("div.parallel", { role: "group", "aria-label": t.sideBySide }, heads, rows);
}

function wirePointer(element, wordAt, twins) {
  const tip = h("div.tip", { role: "tooltip", hidden: true });
  let pointed = null;
  function point(word, target) {
    twins.get(pointed)?.forEach((twin) => twin.removeAttribute("data-pointed"));
    pointed = word;
    tip.hidden = !word;
    if (!word) return;
    twins.get(word).forEach((twin) => twin.setAttribute("data-pointed", ""));
    fill(tip, summary(word.reading, "p")).style.left = 0;
    const [box, frame] = [target.getBoundingClientRect(), element.getBoundingClientRect()];
    const isLow = box.bottom + tip.offsetHeight + 8 > innerHeight;
    tip.style.top = `${(isLow ? box.top - tip.offsetHeight - 4 : box.bottom + 4) - frame.top}px`;
    tip.style.left = `${Math.max(Math.min(box.left - frame.left, frame.width - tip.offsetWidth), 0)}px`;
  }
  element.addEventListener("pointerover", (event) => event.pointerType !== "touch" && point(wordAt(event), event.target));
  for (const name of ["pointerleave", "click", "keydown"]) element.addEventListener(name, () => point(null));
  element.append(tip);
}

/** The nearest word on the line above or below, as the screen breaks the lines. */
function vertical(buttons, from, step) {
  const boxOf = (at) => buttons[at]?.getClientRects()[0];
  const lineEnd = (at) => (Math.abs(boxOf(at + step)?.top - boxOf(at).top) < 4 ? lineEnd(at + step) : at);
  const first = lineEnd(from) + step;
  if (!buttons[first]) return from;
  const line = Array.from({ length: Math.abs(lineEnd(first) - first) + 1 }, (_, count) => first + count * step);
  const apart = (at) => Math.abs(boxOf(at).left - boxOf(from).left);
  return line.reduce((best, at) => (apart(at) < apart(best) ? at : best));
}

/** The whole text is one stop for Tab. `onChoose` is told the word that is clicked or gets the focus. */
export function parallelText(passage, onChoose) {
  const { words } = passage;
  const button = ({ token }) => h("span", { role: "button", tabindex: -1, "aria-controls": "panel" }, token.text);
  const twins = new Map(words.map((word) => [word, [button(word), h("span")]]));
  const owners = new Map([...twins].flatMap(([word, pair]) => pair.map((twin) => [twin, word])));
  const buttons = words.map((word) => twins.get(word)[0]);
  const wordAt = (event) => owners.get(event.target);
  twins.forEach((pair, word) => mark(word, pair));
  passage.addEventListener("pick", ({ detail }) => detail.forEach((word) => mark(word, twins.get(word))));

  let [current] = words;
  buttons[0].tabIndex = 0;
  function choose(word) {
    twins.get(current).forEach((twin) => twin.removeAttribute("aria-current"));
    twins.get(current)[0].tabIndex = -1;
    current = word;
    twins.get(word).forEach((twin) => twin.setAttribute("aria-current", "true"));
    twins.get(word)[0].tabIndex = 0;
    onChoose(word);
  }
  function show(word) {
    choose(word);
    twins.get(word)[0].focus({ preventScroll: true });
    twins.get(word).forEach((twin) => twin.scrollIntoView({ block: "nearest" }));
  }

  const element = table(passage, twins);
  wirePointer(element, wordAt, twins);
  // A press also gives the focus, but a sheet that opened then would take the click.
  element.addEventListener("focusin", (event) => event.target.matches(":focus-visible") && wordAt(event) && choose(wordAt(event)));
  element.addEventListener("click", (event) => wordAt(event) && show(wordAt(event)));
  element.addEventListener("keydown", (event) => {
    const at = buttons.indexOf(event.target);
    if (event.altKey || event.metaKey || at < 0) return;
    const moves = {
      ArrowRight: () => at + 1, ArrowLeft: () => at - 1, Home: () => 0, End: () => words.length - 1,
      ArrowDown: () => vertical(buttons, at, 1), ArrowUp: () => vertical(buttons, at, -1), Enter: () => at, " ": () => at,
    };
    if (!moves[event.key]) return;
    event.preventDefault();
    show(words[moves[event.key]()] ?? words[at]);
  });
  return { element, show, focus: () => twins.get(current)[0].focus({ preventScroll: true }) };
}
