// The words of a passage as a table, to copy or download.

import { grouped, h, scrolling } from "./dom.js";
import { webAddress, wordClass } from "./hits.js";
import { t } from "./language.js";
import { meaning, meaningOf, plainMeaning, wholeWord } from "./meaning.js";

function entriesOf(words, foundFor) {
  const distinct = [...grouped(words, (token) => token.word)].sort(([a], [b]) => a.localeCompare(b, "sv"));
  return distinct.map(([word, tokens]) => {
    const { hits, verdict } = foundFor(tokens[0]);
    const [best] = hits;
    const others = hits.filter((hit, place) => hit.headword !== best.headword && !verdict.far_fetched[place]);
    return {
      word,
      count: `${tokens.length}`,
      headword: best?.headword,
      wordClass: best && wordClass(best),
      alternatives: [...new Set(others.map((hit) => hit.headword))].join(", "),
      link: webAddress(best?.url)?.href,
      glosses: best ? meaningOf(best) : [],
      meaning: best && plainMeaning(meaningOf(best)),
      certainty: t.certainties[verdict.certainties[0]],
      whole: best && wholeWord(best),
      lemma: best?.lemma,
      lemmaLink: webAddress(best?.lemma_url)?.href,
    };
  });
}

/** Spreadsheets rely on this order, so a new column goes last. */
const SAVED = ["word", "count", "headword", "wordClass", "alternatives", "link", "meaning", "certainty", "lemma", "lemmaLink"];
const SHOWN = ["word", "headword", "meaning", "wordClass", "count", "alternatives"];

/** A spreadsheet would run a cell that starts like a formula, and may start a cell at any separator. */
const inert = (cell) =>
  cell.replace(/\s+/g, " ").trim().replace(/^(?=")|(?:^|[,;])(?=[ "]*[-=+@－＝＋＠])/g, "$&'");

function save(name, text, type) {
  // Without the byte order mark, Excel garbles å, ä and ö.
  const href = URL.createObjectURL(new Blob(["\ufeff", text], { type }));
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function glossary(words, foundFor, notice) {
  const entries = entriesOf(words, foundFor);
  const all = [t.columns, ...entries].map((entry) => SAVED.map((column) => entry[column] ?? ""));
  const saveNotice = () => save(t.noticeFile, notice, "text/plain");
  function download() {
    const line = (row) => `${row.map((cell) => `"${inert(cell).replaceAll('"', '""')}"`).join(t.separator)}\r\n`;
    save(t.glossaryFile, all.map(line).join(""), "text/csv");
    saveNotice();
  }
  const outcome = h("span.note", { role: "status" });
  async function copy() {
    try {
      await navigator.clipboard.writeText(all.map((row) => `${row.map(inert).join("\t")}\n`).join(""));
      outcome.textContent = t.copied;
    } catch {
      outcome.textContent = t.notCopied;
    }
  }
  const row = (entry) => h("tr",
    h("th", { scope: "row", lang: "sv" }, h("i", entry.word)),
    entry.headword
      ? h("td",
        h("b", { lang: "sv" }, entry.whole || entry.headword),
        entry.whole && h("span", { lang: "sv" }, ` (${entry.headword})`),
        entry.certainty && [" ", h("small.source", entry.certainty)])
      : h("td.note", t.unknown),
    h("td.meaning", meaning(entry.glosses)),
    h("td.note", entry.wordClass),
    h("td.count", entry.count),
    h("td", { lang: "sv" }, entry.alternatives),
  );
  return h("section",
    h("h2.label.ruled", t.glossary),
    h("p.actions",
      h("button", { type: "button", onclick: copy }, t.copy),
      h("button", { type: "button", onclick: download }, t.download),
      // A browser may refuse two files at one click.
      h("button", { type: "button", onclick: saveNotice }, t.saveNotice),
      outcome,
    ),
    scrolling(t.glossary, h("table.list.glossary",
      h("thead", h("tr", SHOWN.map((column) => h("th", { scope: "col" }, t.columns[column])))),
      h("tbody", entries.map(row)),
    )),
  );
}
