// The search box with its suggestions, and the parts that all forms share.

import { address, get, go } from "./client.js";
import { fill, h } from "./dom.js";
import { t } from "./language.js";

const SUGGESTION_PAUSE_MS = 140;
/** Old spellings must reach us as they were typed. */
export const VERBATIM = { lang: "sv", autocomplete: "off", autocapitalize: "none", autocorrect: "off", spellcheck: "false" };

export const form = (name, submit, ...children) =>
  h(`form.${name}`, {
    onsubmit(event) {
      event.preventDefault();
      submit(Object.fromEntries(new FormData(event.target)));
    },
  }, children);

export const field = (label, control, note) =>
  h(`div.field.for-${control.id}`, h("label", { for: control.id }, label, note && h("span", ` (${note})`)), control);

export const checkbox = (name, label, isChecked) =>
  h("label.option", h("input", { type: "checkbox", name, value: 1, checked: Boolean(isChecked) }), label);

const YEAR = "1[1-9][0-9]{2}|20[0-9]{2}|2100";
export const isYear = (value) => new RegExp(`^(${YEAR})$`).test(value);

export function yearField(value) {
  const input = h("input", {
    id: "year", name: "year", value, inputmode: "numeric", maxlength: 4, autocomplete: "off",
    pattern: YEAR, title: t.yearHint,
  });
  return field(t.year, input, t.optional);
}

/** A combobox, as in the ARIA Authoring Practices. Enter takes the typed word unless one is chosen. */
function suggestionList(input) {
  const list = h("ul.suggestions", { id: "suggestions", role: "listbox", "aria-label": t.suggestions, hidden: true });
  let words = [];
  let chosen = -1;
  let timer = 0;

  function show(found, place = -1) {
    [words, chosen] = [found, place];
    const option = (word, at) =>
      h("li", { id: `suggestion-${at}`, role: "option", lang: "sv", "aria-selected": String(at === place), onclick: () => take(word) }, word);
    fill(list, words.map(option)).hidden = !words.length;
    input.setAttribute("aria-expanded", words.length > 0);
    if (place < 0) input.removeAttribute("aria-activedescendant");
    else input.setAttribute("aria-activedescendant", `suggestion-${place}`);
  }

  function close() {
    clearTimeout(timer);
    timer = 0;
    show([]);
  }

  function take(word) {
    input.value = word;
    close();
    input.form.requestSubmit();
  }

  input.addEventListener("input", () => {
    const q = input.value.trim();
    if (q.length < 2 || /[*?]/.test(q)) return close();
    clearTimeout(timer);
    show(words);
    const mine = (timer = setTimeout(async () => {
      const { hits } = await get("suggest", { q, limit: 8 }).catch(() => ({ hits: [] }));
      if (mine === timer) show([...new Set(hits.map((hit) => hit.headword))]);
    }, SUGGESTION_PAUSE_MS));
  });
  input.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const stops = words.length + 1;
    if (step && words.length) show(words, ((chosen + 1 + step + stops) % stops) - 1);
    else if (event.key === "Enter" && chosen >= 0) take(words[chosen]);
    else if (event.key === "Escape") close();
    else return;
    event.preventDefault();
  });
  input.addEventListener("blur", close);
  // The box keeps the focus, or the list would close before the click.
  list.addEventListener("mousedown", (event) => event.preventDefault());
  return list;
}

export function searchForm({ q, year }) {
  const input = h("input", {
    id: "q", name: "q", value: q, required: true, enterkeyhint: "search", "data-start": true,
    role: "combobox", "aria-autocomplete": "list", "aria-controls": "suggestions", "aria-expanded": "false",
    ...VERBATIM,
  });
  const word = field(t.word, input);
  word.append(suggestionList(input));
  const submit = (given) => go(address("", { ...given, q: given.q.trim() }));
  return h("div", { role: "search" }, form("search", submit, word, yearField(year), h("button.primary", t.lookUp)));
}

export const examples = (links) => h("p.examples", h("span.label", t.tryThese), links);
