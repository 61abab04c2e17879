// A passage with the headword under each word, and the alternatives beside it.

import { address, go, learnTags, post, readingAddress } from "./client.js";
import { cited, fill, h, slicer } from "./dom.js";
import { VERBATIM, field, form, yearField } from "./forms.js";
import { glossary } from "./glossary.js";
import { hitEntries, warning } from "./hits.js";
import { number, t } from "./language.js";
import { licences } from "./licences.js";
import { wholeWord } from "./meaning.js";

const LONGEST_PASSAGE = 20_000;
/** Long enough for the pointer to cross other words on its way to the panel. */
const HOVER_PAUSE_MS = 180;
const GUESSES = new Set(["compound", "derivation", "typo"]);
// Written for this page, in the manner of a court record.
const EXAMPLE =
  "Samma dagh kom för rätten een fattigh enckia ifrån Bjällxvik och klagade öfwer sin granne, som " +
  "om nattetijdh hade tagit twå oxar. Han nekade, och kunde doch inthet bewijsa sin oskyldigheet. " +
  "Therföre skal han giffua them tilbaka och böta effter lagh.";

function passageForm(text, year) {
  const area = h("textarea", { id: "text", name: "text", rows: text ? 3 : 8, required: true, "data-start": true, ...VERBATIM }, text);
  // No maxlength, which would cut a pasted text short in silence.
  area.addEventListener("input", () =>
    area.setCustomValidity(Array.from(area.value).length > LONGEST_PASSAGE ? t.tooLong(number(LONGEST_PASSAGE)) : ""));
  return [
    h("h1", t.readText),
    h("p.lead", t.readLead),
    form("stacked", (given) => go(readingAddress(given.text, given.year)),
      field(t.passage, area),
      h("div.row", yearField(year), h("button.primary", t.read), h("a", { href: readingAddress(EXAMPLE, 1650) }, t.anExample)),
    ),
  ];
}

function wordButton(token, { hits: [best], verdict }) {
  const isGuess = verdict.certainties[0] === "guess";
  const state = !best ? ".unknown" : isGuess || GUESSES.has(best.match) ? ".guess" : "";
  const doubt = state && h("span.unseen", ` (${!best ? t.unknown : isGuess ? t.certainties.guess : t.noOwnArticle})`);
  return h(`button.word${state}`, { type: "button", tabindex: -1, "aria-controls": "panel" },
    h("span.written", { lang: "sv" }, token.text),
    h("span.unseen", ": "),
    h("span.gloss", { lang: "sv" }, best ? wholeWord(best) || best.headword : "?"),
    doubt,
  );
}

function wordDetails(token, { hits, verdict }, year) {
  const { near, far } = hitEntries(hits, verdict, "h4", year);
  const lookUp = h("a", { href: address("", { q: token.word, year }) }, t.tryNext);
  return [
    h("h3.plain", (hits.length ? t.hitsFor : t.noHit)(cited(token.word))),
    hits.length ? [warning(hits, verdict), h("ol.hits", near), far] : [h("p", t.unknownHint), h("p", lookUp)],
  ];
}

/** The whole passage is one stop for Tab, and the panel's links are the next. */
function wirePanel(passage, panel, buttons, detailsOf) {
  let current = 0;
  let timer = 0;
  function choose(place) {
    clearTimeout(timer);
    if (place === current && panel.classList.contains("open")) return;
    buttons[current].tabIndex = -1;
    buttons[current].removeAttribute("aria-current");
    current = place;
    buttons[current].tabIndex = 0;
    buttons[current].setAttribute("aria-current", "true");
    fill(panel, h("button.close", { type: "button", onclick: close }, t.close), detailsOf(place)).classList.add("open");
    panel.scrollTop = 0;
  }
  function close() {
    buttons[current].focus({ preventScroll: true });
    fill(panel, h("p.note", t.readHint)).classList.remove("open");
  }
  buttons[0].tabIndex = 0;
  buttons.forEach((button, place) => {
    button.addEventListener("focus", () => choose(place));
    button.addEventListener("click", () => {
      choose(place);
      button.scrollIntoView({ block: "nearest" });
    });
    button.addEventListener("pointermove", () => {
      clearTimeout(timer);
      timer = setTimeout(choose, HOVER_PAUSE_MS, place);
    });
    button.addEventListener("pointerleave", () => clearTimeout(timer));
  });
  passage.addEventListener("keydown", (event) => {
    if (event.altKey || event.metaKey) return;
    const place = buttons.indexOf(event.target);
    const to = { ArrowRight: place + 1, ArrowDown: place + 1, ArrowLeft: place - 1, ArrowUp: place - 1, Home: 0, End: buttons.length - 1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    buttons[to]?.focus();
  });
  for (const part of [passage, panel]) part.addEventListener("keydown", (event) => event.key === "Escape" && close());
}

function glossedPassage(text, words, foundFor, year) {
  const slice = slicer(text);
  const buttons = words.map((token) => wordButton(token, foundFor(token)));
  const pieces = words.map((token, place) => {
    // Punctuation stays on the line of its word.
    const [, tail, gap] = slice(token.end, words[place + 1]?.start).match(/^(\S{0,3})(.*)$/s);
    buttons[place].firstChild.after(h("span.tail", { "aria-hidden": "true" }, tail));
    return [buttons[place], gap];
  });
  const passage = h("div.passage", { role: "group", "aria-label": t.glossed }, slice(0, words[0].start).trimStart(), pieces);
  const panel = h("section.panel", { id: "panel", "aria-label": t.aboutWord }, h("p.note", t.readHint));
  wirePanel(passage, panel, buttons, (place) => wordDetails(words[place], foundFor(words[place]), year));
  return h("div.reading", passage, panel);
}

export function readingView({ year }) {
  const text = new URLSearchParams(location.hash.slice(1)).get("text") ?? "";

  async function load() {
    const answer = await post("read", { text, year: year || null });
    const { notice } = await licences();
    const foundFor = (token) => ({ hits: answer.glossary[token.word], verdict: answer.verdicts[token.word] });
    await learnTags(Object.values(answer.glossary).flat());
    const words = answer.tokens.filter((token) => ["word", "abbreviation"].includes(token.kind));
    const status = t.readCount(number(words.length), number(words.filter((token) => !foundFor(token).hits.length).length));
    const content = [
      h("h2.label.ruled", status),
      words.length > 0 && [
        glossedPassage(text, words, foundFor, year),
        h("p.legend", h("span.guess", h("span.written", t.doubtful)), h("span.unknown", h("span.written", t.unknown)), t.noContext),
        glossary(words, foundFor, notice),
      ],
    ];
    return { status, content };
  }
  return { title: t.readText, form: passageForm(text, year), load: text ? load : null };
}
