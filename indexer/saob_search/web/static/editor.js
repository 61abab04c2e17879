// What a form parenthesis expands to, and what in it could not be placed.

import { centuries, isCounted } from "./centuries.js";
import { address, get, go } from "./client.js";
import { cited, h, joined, scrolling } from "./dom.js";
import { VERBATIM, examples, field, form } from "./forms.js";
import { rulesInWords } from "./hits.js";
import { t, years } from "./language.js";
import { abridged, isDated, spelt, timeline } from "./timeline.js";

const EXAMPLES = [
  { headword: "TID", parenthesis: "(tid (th-, -ij-, -dh))" },
  { headword: "TÅLAMOD", parenthesis: "(-mod. -modh. -mood. -mot)" },
  { headword: "KVINNA" },
];

const COLUMNS = [
  [() => t.source, (variant) => [t.kinds[variant.kind], variant.label && ` (${variant.label})`]],
  [() => t.attested, years],
  [() => t.madeFrom, (variant) => variant.algorithm !== "printed" && variant.printed && cited(variant.printed)],
  [() => t.keys, (variant) => variant.keys.length > 0 && joined(variant.keys.map(cited), ", ")],
  [() => t.rules, (variant) => variant.rules.length > 0 && rulesInWords(variant.rules)],
];

function variantTable(variants) {
  const columns = COLUMNS.filter(([, cell]) => variants.some(cell));
  return scrolling(t.spellings, h("table.list",
    h("thead", h("tr", h("th", { scope: "col" }, t.spelling), columns.map(([name]) => h("th", { scope: "col" }, name())))),
    h("tbody", variants.map((variant) =>
      h("tr", h("th", { scope: "row" }, spelt(variant)), columns.map(([, cell]) => h("td", cell(variant)))))),
  ));
}

export function editorView({ headword, parenthesis }) {
  const link = (example) => h("a", { href: address("expand", example), lang: "sv" }, example.headword);
  const inputs = [
    h("h1", t.expandTitle),
    h("p.lead", t.expandLead),
    form("stacked", (given) => go(address("expand", given)),
      field(t.headword, h("input", { id: "headword", name: "headword", value: headword, required: true, "data-start": true, ...VERBATIM })),
      field(t.parenthesis, h("textarea", { id: "parenthesis", name: "parenthesis", rows: 3, ...VERBATIM }, parenthesis), t.optional),
      h("div.row", h("button.primary", t.expand), examples(EXAMPLES.map(link))),
    ),
  ];

  async function load() {
    const { variants, unplaced, warnings, compound_stems: stems } = await get("expand", { headword, parenthesis });
    const counted = variants.filter(isCounted);
    const dated = variants.filter((variant) => isDated(variant) && (parenthesis || !isCounted(variant)));
    const count = t.variantCount(variants.length);
    const content = [
      unplaced.length > 0 && h("div.notice", h("h2", `${t.unplaced}: `, joined(unplaced.map(cited), ", ")), h("p", t.unplacedHint)),
      warnings.map((warning) => h("p.notice", { lang: "en" }, warning)),
      h("h2.label.ruled", count),
      abridged(variants, variantTable),
      stems.length > 0 && h("dl.spellings", h("dt", t.compoundStems), h("dd", joined(stems.map((stem) => cited(`${stem.form}-`)), ", "))),
      dated.length > 0 && h("section", h("h2.label.ruled", t.timeline), timeline(dated)),
      counted.length > 0 && h("section", h("h2.label.ruled", t.byCentury), centuries(counted)),
      variants.some((variant) => variant.is_borrowed) && h("p.note", t.borrowedNote),
    ];
    return { title: headword, status: unplaced.length ? `${count}. ${t.unplaced}: ${unplaced.join(", ")}` : count, content };
  }
  return { title: t.expandTitle, form: inputs, load: headword ? load : null };
}
