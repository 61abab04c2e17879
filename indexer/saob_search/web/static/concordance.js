// A line for each match, with the matches under each other.

import { Refusal, get } from "./client.js";
import { h } from "./dom.js";
import { button, saveTable, tableOf } from "./downloads.js";
import { articleLink } from "./hits.js";
import { number, t } from "./language.js";

/** These two are as in limits.py. */
const MOST_HITS = 100;
const MOST_OFFSET = 10_000;
const COLUMNS = ["year", "left", "match", "right", "spelling", "source", "page", "line", "field", "id"];

/** A passage is named file:line by its first line, which need not be the match's. */
const sourceOf = ({ source, page, line }) =>
  [line ? source.replace(/:\d+$/, `:${line}`) : source, page && `, ${t.page(page)}`];

export function concordance(lines) {
  const row = (line) => h("tr",
    h("td.year", line.year ?? "–"),
    // The start is what gives way, so the cell runs from the right and its text from the left.
    h("td.left", { lang: "sv" }, h("bdi", { dir: "ltr" }, line.left)),
    h("td.match", { lang: "sv" }, h("mark", line.match)),
    h("td.right", { lang: "sv" }, line.right),
    h("td.from", { title: line.source }, articleLink(line.id, sourceOf(line), line.year)),
  );
  return h("table.concordance",
    h("thead.unseen", h("tr", ["year", "left", "match", "right", "source"].map((name) => h("th", { scope: "col" }, t.columns[name])))),
    h("tbody", lines.map(row)));
}

/** It saves the lines of every page of the search that `asked` is. */
export function concordanceDownload(asked, total) {
  const outcome = h("span.note", { role: "status" });
  const reached = Math.min(total, MOST_OFFSET);
  async function download() {
    const pages = [];
    for (let offset = 0; offset < reached; offset += MOST_HITS) {
      if (!outcome.isConnected) return;
      outcome.textContent = t.fetched(number(offset), number(reached));
      pages.push((await get("search", { ...asked, offset, limit: MOST_HITS, concordance: true })).concordance);
    }
    const lines = pages.flat();
    if (asked.sort === "year") lines.sort((a, b) => (a.year ?? 1e4) - (b.year ?? 1e4));
    saveTable(t.concordanceFile, tableOf(COLUMNS, lines));
    outcome.textContent = `${t.savedLines(number(lines.length))} ${reached < total ? t.onlyFirstHits(number(reached)) : ""}`;
  }
  const starter = button(t.saveConcordance, async () => {
    starter.disabled = true;
    await download().catch((error) => {
      if (!(error instanceof Refusal)) throw error;
      outcome.textContent = `${t.unavailable}. ${t.unavailableHint}`;
    });
    starter.disabled = false;
  });
  return [starter, outcome];
}
