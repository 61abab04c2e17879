// Files and the clipboard. A table is safe to open in a spreadsheet.

import { h } from "./dom.js";
import { t } from "./language.js";

/** A spreadsheet would run a cell that starts like a formula, and may start a cell at any separator. */
const inert = (cell) =>
  `${cell ?? ""}`.replace(/[\s\p{Cc}]+/gu, " ").trim().replace(/^(?=")|(?:^|[,;])(?=[ "]*[-=+@－＝＋＠])/g, "$&'");

export function saveText(name, text, type = "text/plain") {
  // Without the byte order mark, Excel garbles å, ä and ö.
  const href = URL.createObjectURL(new Blob(["\ufeff", text], { type }));
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** The names of the columns, and then those fields of each record. */
export const tableOf = (columns, records) =>
  [t.columns, ...records].map((record) => columns.map((column) => inert(record[column])));

export function saveTable(name, rows) {
  const line = (row) => `${row.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(t.separator)}\r\n`;
  saveText(name, rows.map(line).join(""), "text/csv");
}

export const tabSeparated = (rows) => rows.map((row) => `${row.join("\t")}\n`).join("");

export const button = (label, onclick) => h("button", { type: "button", onclick }, label);

/** `outcome` is the element that tells how it went. */
export const copyButton = (label, textOf, outcome) =>
  button(label, async () => {
    try {
      await navigator.clipboard.writeText(textOf());
      outcome.textContent = t.copied;
    } catch {
      outcome.textContent = t.notCopied;
    }
  });
