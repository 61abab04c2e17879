import en from "./text-en.js";
import sv from "./text-sv.js";

const TEXTS = new Map([["sv", sv], ["en", en]]);
export let language = "sv";
export let t = sv;

function remembered(choice) {
  try {
    if (choice) localStorage.setItem("language", choice);
    return localStorage.getItem("language");
  } catch {
    return choice; // The browser keeps no site data.
  }
}

/** By the address, else the last choice, else the browser's languages. */
export function chooseLanguage(named) {
  const wishes = navigator.languages.map((name) => name.slice(0, 2));
  const choice = remembered(TEXTS.has(named) ? named : null);
  language = [choice, ...wishes, "en"].find((name) => TEXTS.has(name));
  t = TEXTS.get(language);
  document.documentElement.lang = language;
}

/** Grammatical terms come from the service in English. A dictionary's own labels stay as they are. */
export const terms = (list) =>
  list.split(", ").map((term) => (Object.hasOwn(t.terms, term) ? t.terms[term] : term)).join(", ");

export const number = (value) => value.toLocaleString(language);

export function years({ first_year: first, last_year: last }) {
  if (!first) return last ? t.until(last) : "";
  if (!last) return t.onwards(first);
  return first === last ? `${first}` : `${first}–${last}`;
}
