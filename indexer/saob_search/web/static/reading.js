// The reading view: a text beside its modern form, the chosen word, a glossary and downloads.

import { fragment, go, learnTags, post } from "./client.js";
import { h } from "./dom.js";
import { button } from "./downloads.js";
import { downloads, glossary } from "./glossary.js";
import { number, t } from "./language.js";
import { licences } from "./licences.js";
import { parallelText } from "./parallel.js";
import { partsOf, passageForm, recalled } from "./passage.js";
import { wordPanel } from "./word-panel.js";
import { Passage } from "./words.js";

const HITS_PER_WORD = 5;

/** For plain text, whose lines are its own. */
function linesOf(text, { offset, line }) {
  let start = offset;
  return text.split("\n").map((own, at) => {
    const place = { start, page: "", line: line + at };
    start += Array.from(own).length + 1;
    return place;
  });
}

function partLinks(at, count) {
  function turnTo(place) {
    const state = fragment();
    state.set("part", place + 1);
    go(`${location.search || location.pathname}#${state}`);
  }
  const choice = h("select", { "aria-label": t.parts, onchange: () => turnTo(choice.selectedIndex) },
    Array.from({ length: count }, (_, place) => h("option", { selected: place === at }, t.partOf(place + 1, count))));
  return count > 1 && h("p.actions",
    at > 0 && button(t.previous, () => turnTo(at - 1)), choice, at + 1 < count && button(t.next, () => turnTo(at + 1)));
}

function sideBySide(passage, year, turning) {
  const panel = wordPanel(passage, year, () => text.focus());
  const text = parallelText(passage, panel.show);
  const legend = h("p.legend", Object.entries(t.states).map(([state, label]) => h(`span.${state}`, label)));
  const onkeydown = (event) => event.key === "Escape" && panel.close();
  return [h("div.reading", { onkeydown }, h("div", text.element, legend, turning), panel.element), glossary(passage, text.show)];
}

export function readingView({ year, keep }) {
  const state = fragment();
  const [text, file] = [state.get("text"), state.has("file") && recalled(state.get("file"))];
  const form = passageForm({ text, file, year, keep });
  if (!text && !file) {
    return { title: t.readText, form: [h("h1", t.readText), h("p.lead", t.readLead), state.has("file") && h("p.notice", t.fileGone), form] };
  }
  const parts = file ? partsOf(file.text) : [{ text, offset: 0, line: 1 }];
  const at = Math.min(Math.max(parseInt(state.get("part"), 10) || 1, 1), parts.length) - 1;
  const change = h("details.change", h("summary", t.changeText), form);

  async function load() {
    const part = parts[at];
    const asked = { text: part.text, year: year || null, keep_inflection: Boolean(keep), limit: HITS_PER_WORD };
    const answer = await post("read", asked).catch((error) => {
      change.open = true;
      throw error;
    });
    const [{ notice }] = await Promise.all([licences(), learnTags([answer.glossary, answer.other_hits].flatMap(Object.values).flat())]);
    const lines = [file?.lines, answer.lines].find((own) => own?.length) ?? linesOf(answer.text, part);
    const passage = new Passage(answer, lines, part.offset);
    const count = t.wordCount(number(passage.words.length));
    if (!passage.words.length) return { status: count, content: [h("h2.plain", count), partLinks(at, parts.length)] };
    const content = [
      h("h2.plain.about", count, answer.year && ` · ${(year ? t.readAsFrom : t.guessedYear)(answer.year)}`),
      partLinks(at, parts.length),
      sideBySide(passage, year, partLinks(at, parts.length)),
      downloads(passage, notice, parts.length > 1 ? `-${at + 1}` : ""),
    ];
    return { status: count, content };
  }
  const title = file?.name ?? t.readText;
  return { title, form: h("div.opened", h("h1", title), change), load };
}
