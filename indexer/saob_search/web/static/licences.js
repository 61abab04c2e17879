// Whose data the page shows, and on what terms. The facts are in English only.

import { get } from "./client.js";
import { h } from "./dom.js";
import { webAddress } from "./hits.js";
import { t } from "./language.js";

let known = null;

export const licences = async () => (known ??= await get("licences"));

function credit({ name, what, holder, licence, url }) {
  const target = webAddress(url);
  return [
    h("dt", target ? h("a", { href: target, rel: "noreferrer" }, name) : name),
    h("dd", h("b", `${licence}.`), ` ${holder}. ${what}`),
  ];
}

export const creditList = ({ credits }) =>
  h("details.licences", h("summary", t.licences), h("dl", { lang: "en" }, credits.map(credit)));
