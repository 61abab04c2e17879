// The words of a passage, each with the ways to read it and the one that the reader has picked.

import { fragment, setFragment } from "./client.js";
import { slicer } from "./dom.js";

export const OWN = "own ";
export const isWord = (token) => ["word", "abbreviation"].includes(token.kind);
const isSame = (a, b) => a.id === b.id && a.headword === b.headword;

/** The sentence's own choice. A name such as Sten does not mean what the word does. */
function suggestion(token, [best]) {
  const { modern, word_class: wordClass } = token;
  if (wordClass === "name") return { key: "", modern, wordClass, hit: best?.word_class === "name" ? best : null, state: "name" };
  if (wordClass === "foreign") return { key: "", modern, wordClass, hit: best?.certainty === "guess" ? null : best, state: "foreign" };
  const state = !best ? "unknown" : best.certainty === "guess" || best.match === "typo" ? "guess" : "";
  return { key: "", modern, wordClass, hit: best, state };
}

/** A reading has a `key` for the address, a `modern` word, a `state` that marks it, and maybe a `hit`. */
function readingsOf(token, answer) {
  const known = [...answer.glossary[token.word], ...(Object.hasOwn(answer.other_hits, token.word) ? answer.other_hits[token.word] : [])];
  const inFull = (hit) => ({ ...known.find((one) => isSame(one, hit)), ...hit });
  const hits = token.hits.map(inFull);
  const first = suggestion(token, hits);
  const others = [...hits, ...token.passed_over.map(inFull)]
    .filter((hit) => hit.word_class !== "name" && !(hit === first.hit && hit.modern === first.modern))
    .map((hit) => ({
      key: `hit ${hit.id} ${hit.headword}`, modern: hit.modern, wordClass: hit.word_class, hit,
      state: hit.word_class === "foreign" ? "foreign" : "",
    }));
  const asName = first.state !== "name" && { key: "name", modern: token.form, wordClass: "name", state: "name" };
  // With a capital, a name is the likeliest correction.
  const rest = /^\p{Lu}/u.test(token.form) ? [asName, ...others] : [...others, asName];
  return [first, ...rest, { key: "written", modern: token.form, state: "" }].filter(Boolean);
}

class Word {
  constructor(token, answer, place) {
    Object.assign(this, { token, place, readings: readingsOf(token, answer) });
    [this.reading] = this.readings;
  }

  /** A key that this word has no reading for is passed over: the dictionary may have changed. */
  pick(key) {
    const own = key.startsWith(OWN) && { key, modern: key.slice(OWN.length), state: "" };
    this.reading = own || (this.readings.find((one) => one.key === key) ?? this.reading);
  }

  get isPicked() {
    return this.reading.key !== "";
  }

  /** The modern word, broken over lines where the old one is. */
  get printed() {
    const { text, form, in_layout: laidOut } = this.token;
    const { modern } = this.reading;
    if (modern === form) return text;
    return Object.hasOwn(laidOut, modern) ? laidOut[modern] : modern + text.replace(/[^\n]/g, "");
  }

  get isHard() {
    const { hit, state } = this.reading;
    if (state === "name") return false;
    return Boolean(state || (hit && (hit.is_hard || this.token.kind === "abbreviation")));
  }
}

/** The picks stand in the address, by offset in the whole text, so Back and a copied link keep them. */
const savedPicks = () =>
  new Map(fragment().getAll("pick").map((pick) => [parseInt(pick, 10), pick.slice(pick.indexOf(" ") + 1)]));

export class Passage extends EventTarget {
  /** `offset` is where this part starts in the whole text, in which `lines` count too. */
  constructor(answer, lines, offset) {
    super();
    this.offset = offset;
    this.slice = slicer(answer.text);
    const picks = savedPicks();
    let next = 0;
    this.pieces = answer.tokens.map((token, at) => {
      while (lines[next]?.start <= offset + token.start) next += 1;
      const place = lines[next - 1] ?? { page: "", line: 1 };
      const word = isWord(token) && new Word(token, answer, place);
      if (word) word.pick(picks.get(offset + token.start) ?? "");
      return { token, place, word, before: this.slice(answer.tokens[at - 1]?.end ?? 0, token.start) };
    });
    this.words = this.pieces.map((piece) => piece.word).filter(Boolean);
  }

  pick(words, key) {
    const picks = savedPicks();
    for (const word of words) {
      word.pick(key);
      if (word.isPicked) picks.set(this.offset + word.token.start, word.reading.key);
      else picks.delete(this.offset + word.token.start);
    }
    setFragment("pick", [...picks].map((pick) => pick.join(" ")));
    this.dispatchEvent(new CustomEvent("pick", { detail: words }));
  }

  get modernText() {
    const pieces = this.pieces.map(({ token, word, before }) => before + (word ? word.printed : token.text));
    return pieces.join("") + this.slice(this.pieces.at(-1).token.end);
  }
}
