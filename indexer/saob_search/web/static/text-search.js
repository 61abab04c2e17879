// Full-text search: the hits with their matches marked, or a concordance, and counts of them all.

import { address, get, go } from "./client.js";
import { concordance, concordanceDownload } from "./concordance.js";
import { cited, h, joined, slicer } from "./dom.js";
import { VERBATIM, checkbox, field, form } from "./forms.js";
import { articleLink, classLabel, headword, outsideLink } from "./hits.js";
import { number, t } from "./language.js";
import { sourcesOf } from "./meaning.js";
import { periodChart, spellingCounts } from "./search-counts.js";

const PAGE = 10;
const CONCORDANCE_PAGE = 25;
const MOST_SPELLINGS = 12;
const SYNTAX = ['"guds rike"', "häst OR ko", "tjänst*", "rike -himmel"];

function queryForm(given) {
  const submit = (chosen) => go(address("text", { ...chosen, q: chosen.q.trim(), year: given.year, view: given.view }));
  const year = (id) => h("input", { id, name: id, value: given[id], inputmode: "numeric", maxlength: 4, pattern: "[1-9][0-9]{0,3}", autocomplete: "off" });
  const select = (id, labels) => h("select", { id, name: id },
    Object.entries(labels).map(([value, label]) => h("option", { value, selected: value === given[id] }, label)));
  const query = h("input", { id: "q", name: "q", value: given.q, required: true, enterkeyhint: "search", "data-start": true, ...VERBATIM });
  return h("div.text-search", { role: "search" }, form("stacked", submit,
    h("div.search", field(t.query, query), h("button.primary", t.search)),
    h("div.row.filters",
      field(t.fromYear, year("from")), field(t.toYear, year("to")),
      field(t.searchIn, select("in", t.fields)), field(t.order, select("sort", t.orders)),
      checkbox("exact", t.exactly, given.exact)),
  ));
}

function excerpt({ text, highlights }) {
  const slice = slicer(text);
  const marked = highlights.map(([start, end], place) =>
    [slice(highlights[place - 1]?.[1] ?? 0, start), h("mark", slice(start, end))]);
  return h("p.excerpt", { lang: "sv" }, marked, slice(highlights.at(-1)?.[1] ?? 0));
}

function entry(hit, year) {
  const facts = [hit.year, hit.page && t.page(hit.page), hit.in_compound && t.inCompound].filter(Boolean);
  return h(hit.url ? "li.hit" : "li.hit.of-passage",
    h("h2", articleLink(hit.id, headword(hit.headword), year), classLabel(hit), facts.length > 0 && [" ", h("span.word-class", facts.join(" · "))]),
    hit.excerpts.map(excerpt),
    hit.glosses.length > 0 && h("p.source", t.meaningsFrom(sourcesOf(hit.glosses))),
    h("p.links", outsideLink(hit.url, hit.headword)),
  );
}

/** An index that is older than the counts tells only which spellings it searched for. */
function searchedSpellings({ spellings }) {
  const searched = [...new Set(Object.values(spellings).flat())];
  return searched.length > 1 && h("p.note", t.alsoSpelt,
    joined(searched.slice(0, MOST_SPELLINGS).map(cited), ", "), searched.length > MOST_SPELLINGS && " …");
}

function undatedNote({ undated_texts: texts, undated_hits: hits, by_period: periods }, { from, to, sort }) {
  const fate = from || to ? "leftOut" : sort === "year" ? "last" : "uncharted";
  // With no dated text and no question about years, there is nothing to miss.
  if (!(texts || hits) || (fate === "uncharted" && !periods.length)) return null;
  return h("p.note.undated", t.undatedTexts(number(texts)), hits > 0 && [" ", t.undatedHits[fate](number(hits))]);
}

export function textView(parameters) {
  const { q, from, to, sort, exact, year, view } = parameters;
  if (!q?.trim()) {
    const syntax = h("dl.syntax", SYNTAX.map((query, at) => [h("dt", h("a", { href: address("text", { q: query }), lang: "sv" }, query)), h("dd", t.syntax[at])]));
    return { title: t.searchTexts, form: [h("h1", t.searchTexts), h("p.lead", t.searchLead), queryForm(parameters), syntax] };
  }
  const asked = { q, from, to, in: parameters.in, sort, exact };
  const isConcordance = view === "concordance";
  const limit = isConcordance ? CONCORDANCE_PAGE : PAGE;
  const offset = Number(parameters.offset) || 0;
  const linkTo = (changes) => address("text", { ...asked, year, view, ...changes });
  const page = (start, label) => h("a", { href: linkTo({ offset: Math.max(start, 0) }) }, label);
  const tab = (name, label) => h("a", { href: linkTo({ view: name }), "aria-current": Boolean(name) === isConcordance && "true" }, label);

  async function load() {
    const answer = await get("search", { ...asked, offset, limit, concordance: isConcordance });
    const { total, hits } = answer;
    const count = t.textHitCount(number(total));
    const isCounted = answer.by_spelling.length > 0;
    const content = [
      h("h1.plain", t.textHitsFor(cited(q)), `: ${count}`),
      undatedNote(answer, asked),
      !total && h("p", t.noTextHit),
      total > 0 && !isCounted && searchedSpellings(answer),
      // The counts are of all pages, so the first alone has them.
      !offset && isCounted && h("div.tallies", periodChart(answer.by_period, linkTo), spellingCounts(answer.by_spelling, linkTo)),
      isCounted && h("div.tabs", h("nav", { "aria-label": t.showAs }, tab("", t.hits), tab("concordance", t.concordance)), concordanceDownload(asked, total)),
      hits.length > 0 && (isConcordance ? concordance(answer.concordance) : h("ol.hits", { start: offset + 1 }, hits.map((hit) => entry(hit, year)))),
      (offset > 0 || total > limit) && h("nav.links.onward", { "aria-label": t.pages },
        offset > 0 && page(offset - limit, t.previous),
        hits.length > 0 && h("span.note", t.shownOf(number(offset + 1), number(offset + hits.length), count)),
        offset + limit < total && page(offset + limit, t.next)),
      h("p.onward", h("a", { href: address("", { q, year }) }, t.asHeadword(cited(q)))),
    ];
    return { status: count, content };
  }
  return { title: q, form: queryForm(parameters), load };
}
