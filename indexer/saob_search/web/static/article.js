// An article: its text, its spellings through time and its inflection.

import { get } from "./client.js";
import { h } from "./dom.js";
import { searchForm } from "./forms.js";
import { classLabel, headword, outsideLink } from "./hits.js";
import { inflection } from "./inflection.js";
import { t } from "./language.js";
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

function spellings(variants, year) {
  const dated = variants.filter(isDated);
  const undated = variants.filter((variant) => !isDated(variant));
  if (!dated.length) return [spellingList(undated), h("p.note", t.undated)];
  return [timeline(dated, year), undated.length > 0 && [h("h3", t.withoutYears), spellingList(undated)]];
}

const section = (title, content) => h("section", h("h2.label.ruled", title), content);

export function articleView({ id, year }, holdings) {
  async function load() {
    const article = id && await get("article", { id }).catch((error) => {
      if (error.status !== 404) throw error;
    });
    if (!article) return { title: t.noArticle, content: h("div.notice", h("h1", t.noArticle), h("p", t.noArticleHint)) };
    // The default dictionary states no word classes.
    const kind = { ...article, word_class_inferred: (await holdings)?.default_dictionary };
    const content = h("article",
      h("h1.entry", headword(article.headword), classLabel(kind)),
      article.parenthesis && h("p.parenthesis", { lang: "sv" }, article.parenthesis),
      h("p.links", outsideLink(article.url, article.headword)),
      article.text ? prose(article.text) : h("p.note", t.noText),
      !article.is_passage && [
        section(t.spellings, spellings(article.variants, Number(year))),
        section(t.inflection, inflection(article)),
      ],
    );
    return { title: article.headword, status: article.headword, content };
  }
  return { title: t.meaning, form: searchForm({ year }), load };
}
