// Full-text search, with the matches marked.

import { address, get } from "./client.js";
import { cited, h, joined, slicer } from "./dom.js";
import { searchForm } from "./forms.js";
import { articleLink, classLabel, headword, outsideLink } from "./hits.js";
import { number, t } from "./language.js";
import { lookupView } from "./lookup.js";
import { sourcesOf } from "./meaning.js";

const PAGE = 10;
const MOST_SPELLINGS = 12;

function excerpt({ text, highlights }) {
  const slice = slicer(text);
  const marked = highlights.map(([start, end], place) =>
    [slice(highlights[place - 1]?.[1] ?? 0, start), h("mark", slice(start, end))]);
  return h("p.excerpt", { lang: "sv" }, marked, slice(highlights.at(-1)?.[1] ?? 0));
}

export function textView(parameters) {
  const { q, year } = parameters;
  if (!q?.trim()) return lookupView(parameters);
  const offset = Number(parameters.offset) || 0;
  const page = (to, label) => h("a", { href: address("text", { q, year, offset: Math.max(to, 0) }) }, label);

  async function load() {
    const { total, hits, spellings } = await get("search", { q, offset, limit: PAGE });
    const searched = [...new Set(Object.values(spellings).flat())];
    const count = t.textHitCount(number(total));
    const entry = (hit) => h("li.hit",
      h("h2", articleLink(hit.id, headword(hit.headword), year), classLabel(hit)),
      hit.excerpts.map(excerpt),
      hit.glosses.length > 0 && h("p.source", t.meaningsFrom(sourcesOf(hit.glosses))),
      h("p.links", outsideLink(hit.url, hit.headword)),
    );
    const content = [
      h("h1.plain", t.textHitsFor(cited(q)), `: ${count}`),
      total > 0 && searched.length > 1 && h("p.note", t.alsoSpelt,
        joined(searched.slice(0, MOST_SPELLINGS).map(cited), ", "), searched.length > MOST_SPELLINGS && " …"),
      !total && h("p", t.noTextHit),
      hits.length > 0 && h("ol.hits", { start: offset + 1 }, hits.map(entry)),
      (offset > 0 || total > PAGE) && h("nav.links.onward", { "aria-label": t.pages },
        offset > 0 && page(offset - PAGE, t.previous), offset + PAGE < total && page(offset + PAGE, t.next)),
      h("p.onward", h("a", { href: address("", { q, year }) }, t.asHeadword(cited(q)))),
    ];
    return { status: count, content };
  }
  return { title: q, form: searchForm(parameters, "text"), load };
}
