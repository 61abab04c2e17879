// The words of a passage as a table, to copy or download.

import { grouped, h, scrolling } from "./dom.js";
import { webAddress, wordClass } from "./hits.js";
import { t } from "./language.js";

function rowsOf(words, hitsOf) {
  const distinct = [...grouped(words, (token) => token.word)].sort(([a], [b]) => a.localeCompare(b, "sv"));
  return distinct.map(([word, tokens]) => {
    const [best, ...others] = hitsOf(tokens[0]);
    const alternatives = [...new Set(others.map((hit) => hit.headword))].join(", ");
    const link = webAddress(best?.url)?.href ?? "";
    return [word, `${tokens.length}`, best?.headword ?? "", best ? wordClass(best) : "", alternatives, link];
  });
}

/** A spreadsheet would run a cell that starts like a formula. */
const inert = (cell) => cell.replace(/\s+/g, " ").trim().replace(/^[=+\-@"]/, "'$&");

function download(rows) {
  const line = (row) => row.map((cell) => `"${inert(cell).replaceAll('"', '""')}"`).join(t.separator);
  // Without the byte order mark, Excel garbles å, ä and ö.
  const file = new Blob(["\ufeff", rows.map(line).join("\r\n"), "\r\n"], { type: "text/csv" });
  const href = URL.createObjectURL(file);
  h("a", { href, download: t.glossaryFile }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function glossary(words, hitsOf) {
  const rows = rowsOf(words, hitsOf);
  const all = [t.columns, ...rows];
  const outcome = h("span.note", { role: "status" });
  async function copy() {
    try {
      await navigator.clipboard.writeText(all.map((row) => `${row.map(inert).join("\t")}\n`).join(""));
      outcome.textContent = t.copied;
    } catch {
      outcome.textContent = t.notCopied;
    }
  }
  const row = ([word, count, headword, name, alternatives]) => h("tr",
    h("th", { scope: "row", lang: "sv" }, h("i", word)),
    h("td", count),
    headword ? h("td", { lang: "sv" }, h("b", headword)) : h("td.note", t.unknown),
    h("td.note", name),
    h("td", { lang: "sv" }, alternatives),
  );
  return h("section",
    h("h2.label.ruled", t.glossary),
    h("p.actions",
      h("button", { type: "button", onclick: copy }, t.copy),
      h("button", { type: "button", onclick: () => download(all) }, t.download),
      outcome,
    ),
    scrolling(t.glossary, h("table.list",
      h("thead", h("tr", t.columns.slice(0, -1).map((name) => h("th", { scope: "col" }, name)))),
      h("tbody", rows.map(row)),
    )),
  );
}
