// A hit: what it means, how sure it is and why it matched, in plain words.

import { address, tagMeanings } from "./client.js";
import { cited, h, joined } from "./dom.js";
import { t, terms, years } from "./language.js";
import { meaning, meaningOf, wholeWord } from "./meaning.js";

const MOST_FORMS = 3;
const SPELLINGS_OF_HEADWORD = new Set(["headword", "variant", "generated", "predicted"]);
/** Terms that go without saying. */
const UNMARKED = new Set(["noun", "verb", "adjective", "adverb", "positive", "nominative", "active"]);

/** A dictionary's link, if it leads to a web page. */
export function webAddress(url) {
  try {
    const parsed = new URL(url);
    return ["http:", "https:"].includes(parsed.protocol) ? parsed : null;
  } catch {
    return null;
  }
}

export function outsideLink(url, word) {
  const target = webAddress(url);
  const site = target?.hostname.replace(/^www\./, "");
  return target && h("a.outside", { href: target, rel: "noreferrer" }, t.readOn(cited(word), site));
}

export const articleLink = (id, label, year) => h("a", { href: address("article", { id, year }) }, label);

/** Capitals, as SAOB prints its headwords, need more air and less size. */
export const headword = (text) =>
  h(text === text.toLowerCase() || text !== text.toUpperCase() ? "span.headword" : "span.headword.capitals", { lang: "sv" }, text);

export function wordClass({ word_class: name, word_class_inferred: isInferred }) {
  return name && (isInferred ? t.probably(terms(name)) : terms(name));
}

export const classLabel = (entry) => entry.word_class && [" ", h("span.word-class", wordClass(entry))];

function ruleInWords(rule) {
  const [modern, old] = rule.split("→").map((side) => side.replace("∅", ""));
  if (old === undefined) return cited(rule);
  if (!modern) return t.added(cited(old));
  return old ? t.writtenFor(cited(old), cited(modern)) : t.dropped(cited(modern));
}

export const rulesInWords = (rules) => joined([...new Set(rules)].map(ruleInWords), ", ");

function formsInWords(tags) {
  const telling = (tag) => (tagMeanings.get(tag) ?? "").split(", ").filter((term) => !UNMARKED.has(term));
  // A noun's gender is the same in all its forms.
  const own = (tag) => telling(tag).filter((term) => tag[0] !== "N" || !/gender|neuter|masculine/.test(term));
  const forms = [...new Set(tags.map((tag) => terms(own(tag).join(", "))))].filter(Boolean);
  return forms.slice(0, MOST_FORMS).join(t.or) + (forms.length > MOST_FORMS ? " …" : "");
}

function facts(hit) {
  const isBaseForm = SPELLINGS_OF_HEADWORD.has(hit.match) || (!hit.ending && hit.form === hit.headword.toLowerCase());
  const rows = [
    [t.spelling, hit.rules.length > 0 && rulesInWords(hit.rules)],
    [t.ending, hit.ending && cited(`-${hit.ending}`)],
    [t.form, !isBaseForm && formsInWords(hit.tags)],
    [t.attested, years(hit) && [cited(hit.form), ` ${years(hit)}`]],
  ].filter(([, value]) => value);
  return rows.length > 0 && h("dl.facts", rows.map(([name, value]) => [h("dt", name), h("dd", value)]));
}

export const certaintyLabel = (certainty) => certainty && [" ", h(`span.certainty.is-${certainty}`, t.certainties[certainty])];

function articleLinks(hit, year) {
  const [names, ids] = hit.parts.length ? [hit.parts, hit.part_ids] : [[hit.headword], [hit.id]];
  return joined(names.map((name, place) => articleLink(ids[place], headword(name), year)), h("span.plus", " + "));
}

export const madeOf = (hit, year) => wholeWord(hit) && h("p.parts", !hit.parts.length && t.madeOf, articleLinks(hit, year));

/** Why it matched, and where to read more. */
export function reasons(hit, year) {
  const whole = wholeWord(hit);
  // With an ending, `form` is only the stem that the spelling was compared with.
  const why = t.why[hit.match === "spelling" && hit.ending ? "inflection" : hit.match];
  return [
    h("p.why", hit.word_class && [h("span.word-class", wordClass(hit)), " · "], why(cited(hit.form))),
    facts(hit),
    h("p.links",
      whole && outsideLink(hit.lemma_url, whole),
      outsideLink(hit.url, hit.parts.at(-1) ?? hit.headword),
      !hit.parts.length && articleLink(hit.id, t.formsOf, year)),
  ];
}

function hitEntry(hit, certainty, year) {
  const whole = wholeWord(hit);
  const glosses = meaningOf(hit);
  return h("li.hit",
    h("h2",
      whole ? h("a", { href: webAddress(hit.lemma_url), rel: "noreferrer" }, headword(whole)) : articleLinks(hit, year),
      certaintyLabel(certainty)),
    madeOf(hit, year),
    glosses.length > 0 && h("p.meaning", meaning(glosses)),
    reasons(hit, year),
  );
}

/** The entries to show at once, and a disclosure of the far-fetched ones if there are any. */
export function hitEntries(hits, verdict, year) {
  const entries = hits.map((hit, place) => hitEntry(hit, verdict.certainties[place], year));
  const far = entries.filter((_, place) => verdict.far_fetched[place]);
  return {
    near: entries.filter((entry) => !far.includes(entry)),
    far: far.length > 0 && h("details.far-fetched", h("summary", t.farFetched(far.length)), h("ol.hits", far)),
  };
}

export function warning([best], verdict) {
  if (!verdict.doubts_headword) return verdict.is_guessed && h("p.notice", t.nothingFits);
  return h("p.notice", t.doubted(cited(best.headword)), verdict.likelier && t.likelier(cited(verdict.likelier)));
}
