// A paradigm as a grid: one category across, the others down.

import { grouped, h, joined, scrolling } from "./dom.js";
import { t, terms } from "./language.js";

const ACROSS = new Map([
  ["noun", ["singular", "plural"]],
  ["verb", ["active", "s-form"]],
  ["adjective", ["nominative", "genitive"]],
]);
const isOlder = (form) => form.period !== "modern";

function cell(forms) {
  const distinct = [...grouped(forms, ({ form }) => form)];
  const shown = distinct.map(([form, same]) => (same.every(isOlder) ? h("span.older", form, h("sup", "†")) : form));
  return h("td", { lang: "sv" }, joined(shown, ", "));
}

/** Forms of one part of speech: a verb's participles get a grid of their own. */
function grid(forms) {
  const split = forms.map((form) => ({ ...form, terms: form.description.split(", ") }));
  const shared = split[0].terms.filter((term) => split.every((form) => form.terms.includes(term)));
  const across = (ACROSS.get(shared[0]) ?? ACROSS.get("adjective")).filter(
    (term) => !shared.includes(term) && split.some((form) => form.terms.includes(term)));
  const columnOf = (form) => across.find((term) => form.terms.includes(term)) ?? across[0];
  const rows = grouped(split, (form) => form.terms.filter((term) => !shared.includes(term) && !across.includes(term)).join(", "));
  const columns = across.length ? across : [undefined];
  const caption = terms(shared.join(", ")) || t.inflection;
  return scrolling(caption, h("table.grid",
    h("thead", h("tr", h("th.corner", { scope: "col" }, caption), columns.map((term) => h("th", { scope: "col" }, term ? terms(term) : t.form)))),
    h("tbody", [...rows].map(([label, own]) => h("tr",
      h("th", { scope: "row" }, terms(label) || t.baseForm),
      columns.map((term) => cell(own.filter((form) => columnOf(form) === term))),
    ))),
  ));
}

export function inflection({ tables, inflected_forms: forms, borrowed_forms: borrowed }) {
  const listed = forms.filter((form) => !borrowed.includes(form));
  const partOfSpeech = (form) => form.description.split(", ")[0];
  const filled = tables.filter((table) => table.forms.length);
  return [
    filled.map((table) => [
      table.inferred && h("p.note", t.inferredTable),
      [...grouped(table.forms, partOfSpeech).values()].map(grid),
    ]),
    filled.some((table) => table.forms.some(isOlder)) && h("p.note", t.olderForms),
    listed.length > 0 && h("dl.spellings", h("dt", t.listedForms), h("dd", { lang: "sv" }, listed.join(", "))),
    borrowed.length > 0 && h("dl.spellings", h("dt", t.borrowedForms), h("dd", { lang: "sv" }, borrowed.join(", "))),
    !filled.length && !listed.length && !borrowed.length && h("p.note", t.noInflection),
  ];
}
