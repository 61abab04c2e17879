// An article: its meaning and text, its spellings through time and its inflection.

import { centuries, isCounted } from "./centuries.js";
import { get } from "./client.js";
import { h } from "./dom.js";
import { searchForm } from "./forms.js";
import { headword, outsideLink, wordClass } from "./hits.js";
import { inflection } from "./inflection.js";
import { t } from "./language.js";
import { inLanguage, meaning } from "./meaning.js";
import { isDated, spellingList, timeline } from "./timeline.js";

const OPENING_CHARACTERS = 900;
const SENSE_MARK = /^(\d{1,2}|[a-zα-ω])\) /;
const BEFORE_SENSE = /([.\]:!?] )(?=(?:\d{1,2}|[a-zα-ω])\) )/g;

/** The index keeps plain text, so paragraphs begin where the dictionary numbers a sense. */
function paragraphs(text) {
  const found = [];
  for (const piece of text.replace(BEFORE_SENSE, "$1\n").split("\n")) {
    const last = found.at(-1) ?? "";
    const isInBrackets = last.lastIndexOf("(") > last.lastIndexOf(")");
    if (isInBrackets) found[found.length - 1] += ` ${piece}`;
    else if (piece.trim()) found.push(piece);
  }
  return found;
}

function paragraph(text) {
  const mark = text.match(SENSE_MARK)?.[0] ?? "";
  const level = /^[a-z]/.test(mark) ? ".second" : /^[α-ω]/.test(mark) ? ".third" : "";
  return h(`p${level}`, { lang: "sv" }, mark && h("b", mark), text.slice(mark.length));
}

function prose(text) {
  const rest = paragraphs(text);
  const opening = [];
  while (rest.length && opening.join("").length < OPENING_CHARACTERS) opening.push(rest.shift());
  return h("div.prose",
    opening.map(paragraph),
    rest.length > 0 && h("details", h("summary", t.wholeText), rest.map(paragraph)),
  );
}

/** Glosses stand in the text to be searched. They are shown above it, with their sources. */
function withoutGlosses({ text, glosses }) {
  return text.split("\n").filter((line) => !glosses.some((gloss) => gloss.text === line)).join("\n");
}

function meanings(glosses) {
  const own = inLanguage(glosses);
  const others = glosses.filter((gloss) => !own.includes(gloss));
  return [own.length > 0 && h("p.meaning", meaning(own)), others.length > 0 && h("p.note", meaning(others))];
}

function spellings({ variants, parenthesis }, year) {
  const counted = variants.filter(isCounted);
  // The years that a parenthesis prints reach beyond the counted texts.
  const dated = variants.filter((variant) =>
    isDated(variant) && (!isCounted(variant) || (parenthesis && variant.kind !== "attested")));
  const undated = variants.filter((variant) => !isDated(variant) && !isCounted(variant));
  const hasTimeline = counted.length + dated.length > 0;
  return [
    dated.length > 0 && timeline(dated, year),
    counted.length > 0 && [dated.length > 0 && h("h3", t.byCentury), centuries(counted, year)],
    undated.length > 0 && [hasTimeline && h("h3", t.withoutYears), spellingList(undated)],
    !hasTimeline && h("p.note", t.undated),
    variants.some((variant) => variant.is_borrowed) && h("p.note", t.borrowedNote),
  ];
}

const section = (title, content) => h("section", h("h2.label.ruled", title), content);

export function articleView({ id, year }) {
  async function load() {
    const article = id && await get("article", { id }).catch((error) => {
      if (error.status !== 404) throw error;
    });
    if (!article) return { title: t.noArticle, content: h("div.notice", h("h1", t.noArticle), h("p", t.noArticleHint)) };
    const text = withoutGlosses(article);
    const content = h("article",
      h("h1.entry", headword(article.headword)),
      meanings(article.glosses),
      article.word_class && h("p", h("span.word-class", wordClass(article))),
      article.parenthesis && h("p.parenthesis", { lang: "sv" }, article.parenthesis),
      h("p.links", outsideLink(article.url, article.headword)),
      text ? prose(text) : !article.glosses.length && h("p.note", t.noText),
      !article.is_passage && [
        section(t.spellings, spellings(article, Number(year))),
        section(t.inflection, inflection(article)),
      ],
    );
    return { title: article.headword, status: article.headword, content };
  }
  return { title: t.meaning, form: searchForm({ year }), load };
}
