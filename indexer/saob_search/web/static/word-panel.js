// The chosen word: what it means, where it stands, and the other ways to read it.

import { address } from "./client.js";
import { cited, fill, h } from "./dom.js";
import { button } from "./downloads.js";
import { VERBATIM } from "./forms.js";
import { certaintyLabel, headword, madeOf, reasons } from "./hits.js";
import { t, terms } from "./language.js";
import { meaning, meaningOf, wholeWord } from "./meaning.js";
import { OWN } from "./words.js";

export const lemmaOf = (hit) => wholeWord(hit) || hit.headword;
export const placeInWords = ({ page, line }) => (page ? t.pageAndLine(page, line) : t.line(line));
/** A pick is the reader's own judgement, and a name's hit is only one of its spellings. */
export const certaintyOf = ({ key, hit, state }) => (key || state === "name" ? null : hit?.certainty);

export function summary(reading, heading) {
  const { hit, modern, wordClass, state, key } = reading;
  const glosses = hit ? meaningOf(hit) : [];
  const note = key === "written" ? t.leftAsWritten : key.startsWith(OWN) ? t.yourWord : state === "unknown" && t.unknownHint;
  return [
    h(`${heading}.lemma`,
      headword(hit && state !== "name" ? lemmaOf(hit) : modern),
      wordClass && [" ", h("span.word-class", terms(wordClass))],
      certaintyLabel(certaintyOf(reading))),
    glosses.length > 0 ? h("p.meaning", meaning(glosses)) : note && h("p.note", note),
  ];
}

function optionText({ key, hit, modern, wordClass, state }) {
  if (key === "written") return t.leaveAsWritten;
  if (state === "name") return t.isName;
  const [gloss] = hit ? meaningOf(hit) : [];
  const lemma = hit && lemmaOf(hit);
  return [
    h("b", { lang: "sv" }, modern), " ",
    h("span.note", lemma && lemma.toLowerCase() !== modern.toLowerCase() && [cited(lemma), wordClass && ", "], wordClass && terms(wordClass)),
    gloss && h("span.note.sense", { lang: gloss.language }, gloss.text),
  ];
}

function options(word, pick) {
  const radio = (reading) => h("label.option",
    h("input", { type: "radio", name: "reading", checked: reading === word.reading, onchange: () => pick(reading.key) }),
    h("span", optionText(reading)));
  const { key, modern } = word.reading;
  const own = h("input", { name: "own", "aria-label": t.ownWord, placeholder: t.ownWord, maxlength: 200, value: key.startsWith(OWN) && modern, ...VERBATIM });
  function onsubmit(event) {
    event.preventDefault();
    pick(own.value.trim() ? OWN + own.value.trim() : "");
    event.target.querySelectorAll("[type=radio]").forEach((one, at) => (one.checked = word.readings[at] === word.reading));
  }
  return h("form", { onsubmit },
    h("fieldset", h("legend.label", t.readAs), word.readings.map(radio)),
    h("p.own", own, h("button", t.use)));
}

export function wordPanel(passage, year, onClose) {
  const hint = () => h("p.note", t.readHint);
  const element = h("section.panel", { id: "panel", "aria-label": t.aboutWord }, hint());

  function close() {
    onClose();
    fill(element, hint()).classList.remove("open");
  }

  function show(word) {
    const [above, below] = [h("div"), h("div", { tabindex: -1 })];
    const alike = passage.words.filter(({ token }) => token.form === word.token.form);
    // The options stay as they are, so that they keep the focus.
    function tell() {
      const { key, hit, state } = word.reading;
      const canFollow = (other) => key.startsWith(OWN) || other.readings.some((one) => one.key === key);
      const others = alike.filter((other) => other.reading.key !== key && canFollow(other));
      function pickForAll() {
        pick(key, others);
        below.focus({ preventScroll: true });
      }
      fill(above, summary(word.reading, "h3"));
      fill(below,
        word.isPicked && others.length > 0 && h("p", button(t.pickForAll(others.length), pickForAll)),
        hit && state !== "name" && h("div.hit", madeOf(hit, year), reasons(hit, year)),
        h("p.links", h("a", { href: address("", { q: word.token.form, year }) }, t.lookUpWord(cited(word.token.form)))));
    }
    function pick(key, words = [word]) {
      passage.pick(words, key);
      tell();
    }
    tell();
    fill(element,
      h("button.close", { type: "button", onclick: close }, t.close),
      h("p.plain", cited(word.token.form), ` · ${placeInWords(word.place)}`),
      above, options(word, pick), below,
    ).classList.add("open");
    element.scrollTop = 0;
  }
  return { element, show, close };
}
