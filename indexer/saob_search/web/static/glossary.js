// The words of a passage as tables: the hard ones to read, and all of them to copy or download.

import { fill, grouped, h, joined, scrolling } from "./dom.js";
import { button, copyButton, saveTable, saveText, tabSeparated, tableOf } from "./downloads.js";
import { webAddress } from "./hits.js";
import { number, t, terms } from "./language.js";
import { meaning, meaningOf, plainMeaning } from "./meaning.js";
import { certaintyOf, lemmaOf } from "./word-panel.js";

/** As in lookup/verdict.py. */
const FAR_FETCHED = 0.05;
/** Spreadsheets rely on this order, so a new column goes last. */
const GLOSSARY = ["word", "count", "headword", "wordClass", "alternatives", "link", "meaning", "certainty", "lemma", "lemmaLink", "modern", "hard"];
const WORD_BY_WORD = ["page", "line", "written", "modern", "lemma", "wordClass", "meaning", "certainty", "link"];
const SHOWN = ["word", "headword", "meaning", "count"];

function recordOf(word) {
  const { token, place, reading, readings } = word;
  const { hit, modern, wordClass } = reading;
  const others = readings.map((one) => one.hit).filter((one) => one?.confidence >= FAR_FETCHED && one.headword !== hit?.headword);
  return {
    page: place.page,
    line: place.line,
    word: token.word,
    written: token.form,
    modern,
    headword: hit?.headword,
    lemma: hit?.lemma,
    wordClass: wordClass && terms(wordClass),
    alternatives: [...new Set(others.map((one) => one.headword))].join(", "),
    meaning: hit && plainMeaning(meaningOf(hit)),
    certainty: word.isPicked ? t.states.picked : t.certainties[certaintyOf(reading)],
    link: webAddress(hit?.url)?.href,
    lemmaLink: webAddress(hit?.lemma_url)?.href,
    hard: word.isHard ? t.yes : "",
  };
}

/** The words that are spelled and read alike, in the order of the alphabet. */
function groupsOf(words) {
  const keyOf = ({ token, reading }) =>
    JSON.stringify([token.form.toLowerCase(), reading.modern.toLowerCase(), reading.hit?.id, reading.state === "name"]);
  const groups = [...grouped(words, keyOf).values()].map((group) => ({ first: group.find((word) => word.isHard) ?? group[0], count: group.length }));
  const collator = new Intl.Collator("sv");
  return groups.sort((a, b) => collator.compare(a.first.token.form, b.first.token.form));
}

export function glossary(passage, showWord) {
  const wayBack = (word) => h("button.way-back", { type: "button", lang: "sv", onclick: () => showWord(word) }, word.token.form);
  function row({ first, count }) {
    const { hit, modern, wordClass, state } = first.reading;
    return h("tr",
      h("th", { scope: "row" }, wayBack(first)),
      h("td",
        h("b", { lang: "sv" }, hit && state !== "name" ? lemmaOf(hit) : modern),
        wordClass && [" ", h("span.word-class", terms(wordClass))],
        ["guess", "unknown"].includes(state) && [" ", h("span.certainty.is-guess", t.states[state])]),
      h("td.meaning", hit && meaning(meaningOf(hit))),
      h("td.count", count),
    );
  }
  const table = (label, groups) => scrolling(label, h("table.list.glossary",
    h("thead", h("tr", SHOWN.map((column) => h("th", { scope: "col" }, t.columns[column])))),
    h("tbody", groups.map(row)),
  ));
  const hardPart = h("div.hard");
  const rest = h("details.rest", { ontoggle: () => draw() });
  const [restLabel, restPart] = [h("summary"), h("div")];

  function draw() {
    const groups = groupsOf(passage.words);
    const hard = groups.filter(({ first }) => first.isHard);
    const names = groups.filter(({ first }) => first.reading.state === "name");
    const others = groups.filter(({ first }) => !first.isHard && first.reading.state !== "name");
    fill(hardPart,
      hard.length ? table(t.hardWords, hard) : h("p.note", t.noHardWords),
      names.length > 0 && h("p.names", h("span.label", t.names), " ", joined(names.map(({ first }) => wayBack(first)), ", ")));
    fill(restLabel, t.otherWords(number(others.length)));
    fill(restPart, rest.open && table(restLabel.textContent, others));
    rest.hidden = !others.length;
  }
  draw();
  passage.addEventListener("pick", draw);
  return h("section", h("h2.label.ruled", t.hardWords), hardPart, fill(rest, restLabel, restPart));
}

/** `suffix` tells the files of a long text's parts from each other. */
export function downloads(passage, notice, suffix) {
  const named = (name) => name.replace(".", `${suffix}.`);
  const saveNotice = () => saveText(t.noticeFile, notice);
  const withNotice = (name, rowsOf) => () => {
    saveTable(named(name), rowsOf());
    saveNotice();
  };
  const entries = () => tableOf(GLOSSARY, groupsOf(passage.words).map(({ first, count }) => ({ ...recordOf(first), count })));
  const outcome = h("p.note", { role: "status" });
  return h("section",
    h("h2.label.ruled", t.takeAlong),
    h("p.actions",
      button(t.saveModern, () => saveText(named(t.modernFile), passage.modernText)),
      button(t.saveGlossary, withNotice(t.glossaryFile, entries)),
      button(t.saveWords, withNotice(t.wordsFile, () => tableOf(WORD_BY_WORD, passage.words.map(recordOf))))),
    h("p.actions.lesser",
      copyButton(t.copyModern, () => passage.modernText, outcome),
      copyButton(t.copyGlossary, () => tabSeparated(entries()), outcome),
      // A browser may refuse two files at one click.
      button(t.saveNotice, saveNotice)),
    outcome,
  );
}
