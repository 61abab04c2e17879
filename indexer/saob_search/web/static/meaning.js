// What a word means, with where that is from. lookup/meanings.py chooses in the same way.

import { h, joined } from "./dom.js";
import { language, t } from "./language.js";

const MODEL_WRITTEN = "model-written";

/** The lemma of a compound, prefixed verb or derivation that has no article; else empty. */
export const wholeWord = (hit) => (hit.lemma.toLowerCase() === hit.headword.toLowerCase() ? "" : hit.lemma);

export function inLanguage(glosses) {
  const own = glosses.filter((gloss) => gloss.language === language);
  return own.length ? own : glosses;
}

export function meaningOf(hit) {
  const ofPart = (part) => inLanguage(hit.glosses.filter((gloss) => gloss.text.startsWith(`${part}: `)));
  const ofParts = [...new Set(hit.parts)].flatMap(ofPart);
  if (ofParts.length) return ofParts;
  // It is the base that means this, not the word made from it.
  const isOfBase = wholeWord(hit) && !hit.parts.length;
  return inLanguage(hit.glosses).map((gloss, place) =>
    (isOfBase && !place ? { ...gloss, text: `${hit.headword}: ${gloss.text}` } : gloss));
}

/** Neighbours of one source and language become one, so that the source is named once. */
function bySource(glosses) {
  const runs = [];
  for (const gloss of glosses) {
    const last = runs.at(-1);
    if (last?.source === gloss.source && last.language === gloss.language) last.text += `; ${gloss.text}`;
    else runs.push({ ...gloss });
  }
  return runs;
}

const sourceName = ({ source }) => (source === MODEL_WRITTEN ? t.modelWritten : source);

export const sourcesOf = (glosses) => [...new Set(glosses.map(sourceName))].join(", ");

export const meaning = (glosses) =>
  joined(bySource(glosses).map((gloss) =>
    [h("span", { lang: gloss.language }, gloss.text), " ", h("small.source", `(${sourceName(gloss)})`)]), "; ");

export const plainMeaning = (glosses) =>
  bySource(glosses).map((gloss) => `${gloss.text} (${sourceName(gloss)})`).join("; ");
