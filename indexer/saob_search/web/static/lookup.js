// The start page and the hits of a word.

import { address, get, learnTags, readingAddress, withQuery } from "./client.js";
import { cited, h } from "./dom.js";
import { examples, searchForm } from "./forms.js";
import { hitEntries, warning } from "./hits.js";
import { t } from "./language.js";

const EXAMPLES = ["tijdhenom", "haffua", "siukdomb", "qwinnfolck", "kyrckioherdeenckian", "t?rsdag"];
const FIRST_HITS = 6;
const FIRST_PATTERN_HITS = 20;
const MOST_HITS = 100;

function startPage(parameters) {
  const link = (q) => h("a", { href: address("", { q }) }, cited(q));
  return h("div.start",
    h("h1", t.title),
    h("p.lead", t.lead),
    searchForm(parameters),
    examples(EXAMPLES.map(link)),
    h("div.hints", t.hints.map(([title, text]) => h("div", h("h2", title), h("p", text)))),
  );
}

function noHit(q, year) {
  const letters = Array.from(q);
  const start = `${letters.slice(0, Math.min(4, letters.length - 1)).join("")}*`;
  const tries = [
    /\s/.test(q) && h("a", { href: readingAddress(q, year) }, t.tryReading),
    ...t.advice,
    /^\p{L}{3,}$/u.test(q) && t.tryStart(h("a", { href: address("", { q: start, year }) }, cited(start))),
    h("a.outside", { href: withQuery("https://www.saob.se/artikel/", { seek: q }), rel: "noreferrer" }, t.trySaob),
  ];
  return [
    h("h1.plain", t.noHit(cited(q))),
    h("h2.label", t.tryNext),
    h("ul.advice", tries.filter(Boolean).map((one) => h("li", one))),
  ];
}

function hitList({ hits, verdict }, shown, { q, year, all }) {
  const { near, far } = hitEntries(hits.slice(0, shown), verdict, year);
  const isRanked = hits[0].match !== "wildcard";
  const others = isRanked ? near.slice(1) : near;
  const more = shown < MOST_HITS
    ? hits.length > shown && h("a", { href: address("", { q, year, all: 1 }) }, t.more)
    : hits.length === MOST_HITS && t.cutShort(MOST_HITS);
  const onward = more && h("p.onward", more);
  if (far && all) far.open = true;
  // What comes after a far-fetched hit is more so.
  if (far && onward) far.append(onward);
  return [
    h("h1.plain", t.hitsFor(cited(q))),
    warning(hits, verdict),
    isRanked && h("ol.hits.best", near[0]),
    isRanked && others.length > 0 && h("p.label.ruled", t.otherReadings),
    others.length > 0 && h("ol.hits", { start: isRanked ? 2 : 1 }, others),
    far || onward,
  ];
}

export function lookupView(parameters) {
  const { q, year, all } = parameters;
  if (!q?.trim()) return { title: t.title, form: startPage(parameters) };
  const first = /[*?]/.test(q) ? FIRST_PATTERN_HITS : FIRST_HITS;
  const shown = all ? MOST_HITS : first;

  async function load() {
    const answer = await get("lookup", { q, year, limit: Math.min(shown + 1, MOST_HITS), verdict: true });
    const { hits } = answer;
    await learnTags(hits);
    return {
      status: t.hitCount(Math.min(hits.length, shown)),
      content: [
        hits.length ? hitList(answer, shown, parameters) : noHit(q, year),
        h("p.onward", h("a", { href: address("text", { q, year }) }, t.inTheText(cited(q)))),
      ],
    };
  }
  return { title: q, form: searchForm(parameters), load };
}
