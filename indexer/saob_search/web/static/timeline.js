// A word's spellings by the years they are attested. It is a table, so it can also be read aloud.

import { grouped, h, joined } from "./dom.js";
import { t, years } from "./language.js";

const FIRST_SHOWN = 30;
const KINDS = ["headword", "variant", "generated", "attested", "predicted"];
const isPrinted = (variant) => ["headword", "variant"].includes(variant.kind);
const barOf = (variant) => (isPrinted(variant) ? ".printed" : variant.kind === "attested" ? ".attested" : ".made");

export const isDated = (variant) => Boolean(variant.first_year || variant.last_year);

export const spelt = (variant) => [
  h(isPrinted(variant) ? "b.printed" : "i", { lang: "sv" }, variant.form),
  variant.is_borrowed && [" ", h("small.source", `(${t.borrowed})`)],
];

/** `draw` of the first few items, with a button that draws them all. */
export function abridged(items, draw) {
  if (items.length <= FIRST_SHOWN * 1.5) return draw(items);
  const holder = h("div", { tabindex: -1 }, draw(items.slice(0, FIRST_SHOWN)));
  function onclick() {
    holder.replaceChildren(draw(items));
    holder.focus({ preventScroll: true });
  }
  holder.append(h("p", h("button", { type: "button", onclick }, t.showAll(items.length))));
  return holder;
}

export function timeline(variants, year) {
  const known = variants.flatMap((variant) => [variant.first_year, variant.last_year]).filter(Boolean);
  const isOpen = variants.some((variant) => !variant.last_year);
  const from = Math.floor((Math.min(...known) - 1) / 100) * 100;
  const to = Math.ceil(Math.max(...known, isOpen ? 2000 : 0) / 100 + (isOpen ? 0 : 0.001)) * 100;
  const share = (value) => `${(100 * (value - from)) / (to - from)}%`;
  const step = 100 * Math.ceil((to - from) / 600);
  const ticks = Array.from({ length: Math.ceil((to - from) / step) }, (_, place) => from + place * step);
  const marked = year >= from && year <= to;

  function row(variant) {
    const classes = [barOf(variant), variant.last_year ? "" : ".open"].join("");
    const span = { "--from": share(variant.first_year ?? from), "--to": share(variant.last_year ?? to) };
    return h("tr",
      h("th", { scope: "row" }, spelt(variant), h("span.unseen", `, ${t.kinds[isPrinted(variant) ? "variant" : variant.kind]}`)),
      h("td.track", h(`span.bar${classes}`, span), marked && h("span.year-line", { "--from": share(year) }), h("span.unseen", years(variant))),
      h("td.years", { "aria-hidden": "true" }, years(variant)),
    );
  }

  const byYear = (a, b) => (a.first_year ?? 0) - (b.first_year ?? 0) || isPrinted(b) - isPrinted(a);
  const table = (shown) => h("table.timeline", { "--step": share(from + step) },
    h("caption.unseen", t.timeline),
    h("thead", h("tr",
      h("th", { scope: "col" }, h("span.unseen", t.spelling)),
      h("th.axis", { scope: "col" }, h("span.unseen", t.attested),
        ticks.map((tick) => h("span.tick", { "--from": share(tick), "aria-hidden": "true" }, `${tick}`))),
      h("td", { "aria-hidden": "true" }),
    )),
    h("tbody", [...shown].sort(byYear).map(row)),
  );
  const bars = new Set(variants.map(barOf));
  const hasMade = bars.has(".made");
  return [
    abridged([...variants].sort((a, b) => isPrinted(b) - isPrinted(a)), table),
    h("p.legend",
      bars.has(".printed") && h("span", h("span.bar.printed"), t.kindNotes.variant),
      bars.has(".attested") && h("span", h("span.bar.attested"), t.kindNotes.attested),
      hasMade && h("span", h("span.bar.made"), t.kindNotes.generated),
      marked && h("span", h("span.year-line"), t.yourYear(year)),
    ),
    hasMade && h("p.note", t.inheritedYears),
  ];
}

export function spellingList(variants) {
  const kinds = grouped(variants, (variant) => variant.kind);
  const one = (variant) => [spelt(variant), variant.label && h("span.note", { lang: "sv" }, ` (${variant.label})`)];
  return h("dl.spellings", KINDS.filter((kind) => kinds.has(kind)).map((kind) => [
    h("dt", t.kindNotes[kind]),
    h("dd", abridged(kinds.get(kind), (shown) => h("p", joined(shown.map(one), ", ")))),
  ]));
}
