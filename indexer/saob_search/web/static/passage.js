// Where the text of the reading view comes from: the address, or a file that this tab remembers.

import { Refusal, address, go, readingAddress, upload } from "./client.js";
import { announce, fill, h } from "./dom.js";
import { VERBATIM, checkbox, field, form, isYear, yearField } from "./forms.js";
import { number, t } from "./language.js";

/** These two are as in limits.py. */
const LONGEST_PASSAGE = 20_000;
const MOST_FILE_BYTES = 8_000_000;
// Written for this page, in the manner of a court record.
const EXAMPLE =
  "Samma dagh kom för rätten een fattigh enckia, Karin Jonsdotter i Bjällxvik,\n" +
  "och kärade till sin granne, som om nattetijdh hade tagit twå oxar.\n" +
  "Han nekade, och kunde doch inthet bewijsa sin oskyldigheet.\n" +
  "Therföre skal han giffua them tilbaka och böta 3 m:r effter lagh.";
const files = new Map();

function remember(file) {
  const key = `file-${Date.now()}`;
  files.set(key, file);
  try {
    sessionStorage.setItem(key, JSON.stringify(file));
  } catch {
    // Too large, or the browser keeps no site data. It then lasts until the page is reloaded.
  }
  return key;
}

export function recalled(key) {
  try {
    return files.get(key) ?? JSON.parse(sessionStorage.getItem(key));
  } catch {
    return null;
  }
}

/** Each is short enough for one request, and ends with a sentence or a line if it can. */
export function partsOf(text) {
  const parts = [];
  for (let done = 0, offset = 0, line = 1; done < text.length;) {
    let part = text.slice(done, done + LONGEST_PASSAGE);
    if (done + part.length < text.length) {
      const ends = [/^.*[.!?] *\r?\n/s, /^.*[^-¬=\s] *\r?\n/s, /^.*[^-¬=\s]\s/s, /^.*[^\ud800-\udbff]/s];
      part = ends.map((end) => part.match(end)?.[0]).find((one) => one?.length > LONGEST_PASSAGE * 0.75) ?? part;
    }
    parts.push({ text: part, offset, line });
    done += part.length;
    offset += Array.from(part).length;
    line += part.split("\n").length - 1;
  }
  return parts;
}

export function passageForm({ text, file, year, keep }) {
  const area = h("textarea", { id: "text", name: "text", rows: 8, required: !file, "data-start": true, ...VERBATIM }, text);
  const trouble = h("div", { role: "alert" });
  const options = () => Object.fromEntries(new FormData(area.form));

  async function open(content, name) {
    announce(t.opening);
    fill(trouble, h("p.working", t.opening));
    try {
      if (content.size > MOST_FILE_BYTES) throw new Refusal(413, "");
      const found = await upload("transcript", { name }, content);
      const given = options();
      // A year that was there from the start belongs to the text before this one.
      const typed = given.year !== (year ?? "") && given.year;
      const parameters = { year: [typed, found.year].find(isYear), keep: given.keep };
      go(`${address("read", parameters)}#file=${remember({ ...found, name })}`);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const cause = error.status === 413 ? t.tooLarge(number(MOST_FILE_BYTES / 1e6))
        : error.status >= 500 ? t.unavailableHint : h("span", { lang: "en" }, error.message);
      fill(trouble, h("p.notice", h("b", t.notOpened), " ", cause));
    }
  }

  function submit(given) {
    const isSame = given.text === (text ?? "").replace(/\r\n?/g, "\n");
    if (isSame) go(address("read", { year: given.year, keep: given.keep }) + location.hash);
    else if (given.text.length <= LONGEST_PASSAGE) go(readingAddress(given.text, given.year, given.keep));
    else open(new Blob(["\ufeff", given.text]), t.pastedText);
  }

  const picker = h("input.unseen", { id: "file", type: "file" });
  picker.addEventListener("change", async () => {
    const [chosen] = picker.files;
    if (chosen) await open(chosen, chosen.name);
    picker.value = "";
  });
  const whole = form("stacked", submit,
    field(t.passage, area),
    h("p.upload", picker, h("label.button", { for: "file" }, t.openFile), h("span.note", t.fileKinds)),
    trouble,
    h("div.row", yearField(year), h("button.primary", t.read), checkbox("keep", t.keepInflection, keep),
      h("a", { href: readingAddress(EXAMPLE, 1650) }, t.anExample)),
  );
  whole.addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
  whole.addEventListener("drop", (event) => {
    const [dropped] = event.dataTransfer.files;
    if (!dropped) return;
    event.preventDefault();
    open(dropped, dropped.name);
  });
  return whole;
}
