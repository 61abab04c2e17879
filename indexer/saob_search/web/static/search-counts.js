// All the matches of a search, counted by period and by spelling.

import { cited, h, scrolling } from "./dom.js";
import { language, number, t, years } from "./language.js";
import { abridged } from "./timeline.js";

/** In less text than this, a single match is over a hundred in a million. */
const THIN_WORDS = 10_000;
const rateOf = ({ matches, words }) => (words ? (1e6 * matches) / words : 0);
const rounded = (rate) => rate.toLocaleString(language, { maximumFractionDigits: rate < 10 ? 1 : 0 });
const isThin = ({ words }) => words > 0 && words < THIN_WORDS;

function figures(periods) {
  const row = (period) => h("tr", h("th", { scope: "row" }, years(period)),
    [number(period.matches), number(period.words), rounded(rateOf(period))].map((cell) => h("td", cell)));
  return h("details", h("summary", t.theFigures), scrolling(t.byPeriod, h("table.list.figures",
    h("thead", h("tr", t.periodColumns.map((name) => h("th", { scope: "col" }, name)))),
    h("tbody", periods.filter(({ words }) => words).map(row)),
  )));
}

/** `linkTo` gives the address of this search with some parameters changed. */
export function periodChart(periods, linkTo) {
  const highest = Math.max(...periods.map(rateOf));
  if (periods.length < 2 || !highest) return null;
  function column(period) {
    const rate = rounded(rateOf(period));
    const told = `${years(period)}: ${period.words ? t.periodTold(rate, number(period.matches), number(period.words)) : t.noTextThen}`;
    const href = period.matches > 0 && linkTo({ from: period.first_year, to: period.last_year });
    return h(isThin(period) ? "li.thin" : "li",
      h("a", { href, title: told, "aria-label": told, role: !href && "img", "--share": rateOf(period) / highest },
        h("span.rate", period.words ? rate : "–"), h("span.column"), h("span.period", period.first_year)));
  }
  const notes = [periods.some(({ words }) => !words) && t.gapNote, periods.some(isThin) && t.thinNote(number(THIN_WORDS))];
  return h("section.periods",
    h("h2.label.ruled", t.byPeriod),
    h("ol.chart", periods.map(column)),
    notes.some(Boolean) && h("p.note", notes.filter(Boolean).join(" ")),
    figures(periods),
  );
}

export function spellingCounts(counts, linkTo) {
  const one = ({ spelling, matches }) =>
    h("li", h("a", { href: linkTo({ q: spelling.includes(" ") ? `"${spelling}"` : spelling, exact: 1 }) }, cited(spelling)), " ", h("span.note", number(matches)));
  const list = (title, own) => own.length > 0 && [h("h2.label.ruled", title), abridged(own, (shown) => h("ul.counts", shown.map(one)))];
  return counts.length > 0 && h("section.by-spelling",
    list(t.bySpelling, counts.filter((count) => !count.in_compound)),
    list(t.inCompounds, counts.filter((count) => count.in_compound)),
  );
}
