// How often the dated texts of each century have each spelling.

import { h, scrolling } from "./dom.js";
import { number, t, years } from "./language.js";
import { abridged, isDated, spelt } from "./timeline.js";

/** As PERIODS in model.py. */
const CENTURIES = [1500, 1600, 1700, 1800];
const sum = (counts) => counts.reduce((total, count) => total + count, 0);

export const isCounted = (variant) => sum(variant.counts) > 0;

export function centuries(variants, year) {
  const totals = CENTURIES.map((_, place) => sum(variants.map((variant) => variant.counts[place] ?? 0)));
  const meanCentury = ({ counts }) => sum(counts.map((count, place) => count * place)) / sum(counts);
  const isYours = (century) => year >= century && year < century + 100;
  const hasYears = variants.some(isDated);

  function cell(count, place) {
    if (!count) return h("td.note", "–");
    return h("td", number(count), h("span.share", { "--to": `${(100 * count) / totals[place]}%` }));
  }
  const row = (variant) => h("tr",
    h("th", { scope: "row" }, spelt(variant)),
    CENTURIES.map((_, place) => cell(variant.counts[place], place)),
    hasYears && h("td.years", years(variant)),
  );
  const table = (shown) => scrolling(t.byCentury, h("table.list.centuries",
    h("caption.unseen", t.byCentury),
    h("thead", h("tr",
      h("th", { scope: "col" }, t.spelling),
      CENTURIES.map((century) => h(isYours(century) ? "th.yours" : "th", { scope: "col" }, t.century(century))),
      hasYears && h("th.years", { scope: "col" }, t.attested),
    )),
    h("tbody", [...shown].sort((a, b) => meanCentury(a) - meanCentury(b)).map(row)),
  ));
  return [
    abridged([...variants].sort((a, b) => sum(b.counts) - sum(a.counts)), table),
    h("p.note", t.countsNote),
  ];
}
