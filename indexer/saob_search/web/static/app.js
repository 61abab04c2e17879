// Draws the view that the address names. The address is the only state, so Back always works.

import { articleView } from "./article.js";
import { Refusal, address, get, go } from "./client.js";
import { announce, fill, h } from "./dom.js";
import { editorView } from "./editor.js";
import { chooseLanguage, language, number, t } from "./language.js";
import { creditList, licences } from "./licences.js";
import { lookupView } from "./lookup.js";
import { readingView } from "./reading.js";
import { textView } from "./text-search.js";

// A view gives its `title`, a `form` to show at once, and `load`, whose `content` comes below it.
const VIEWS = { "": lookupView, text: textView, article: articleView, read: readingView, expand: editorView };
const main = document.querySelector("main");
const viewName = (url) => url.pathname.split("/").pop();
let latest = null;

function drawMasthead() {
  const here = viewName(location);
  const section = here === "article" ? "" : here;
  const tab = (view, label) =>
    h("a", { href: address(view), "aria-current": view === section && String(view === here ? "page" : true) }, label);
  const other = new URL(location);
  const lang = language === "sv" ? "en" : "sv";
  other.searchParams.set("lang", lang);
  fill(
    document.querySelector("header"),
    h("button.skip", { type: "button", onclick: () => main.focus() }, t.skip),
    h("a.brand", { href: address("") }, "saob-search"),
    h("nav", { "aria-label": t.views }, tab("", t.lookUp), tab("read", t.readText), tab("text", t.search), tab("expand", t.forEditors)),
    h("a.language", { href: other, lang, hreflang: lang }, t.otherLanguage),
  );
}

function drawFooter(holdings, terms) {
  const { articles, passages, default_dictionary: isWordList } = holdings ?? {};
  const facts = [
    articles && (isWordList ? t.holdsWords : t.holdsArticles)(number(articles)),
    passages && t.holdsPassages(number(passages)),
    t.independent,
  ];
  fill(document.querySelector("footer"), h("p", facts.filter(Boolean).join(" ")), h("a", { href: "docs" }, "API"), terms && creditList(terms));
}

function failure(error) {
  if (!(error instanceof Refusal)) throw error;
  const isOurs = error.status >= 500;
  const title = isOurs ? t.unavailable : t.refused;
  const advice = isOurs
    ? [h("p", t.unavailableHint), h("button", { type: "button", onclick: () => draw({ moved: true }) }, t.retry)]
    : h("p", t.refusedHint, h("span", { lang: "en" }, error.message));
  return { status: title, content: h("div.notice", h(main.querySelector("h1") ? "h2" : "h1", title), advice) };
}

async function draw({ moved, scroll = 0 }) {
  const parameters = Object.fromEntries(new URLSearchParams(location.search));
  chooseLanguage(parameters.lang);
  drawMasthead();
  const holdings = get("health").catch(() => null);
  const view = VIEWS[viewName(location)](parameters);
  latest = view;
  const results = h("div.results", { tabindex: -1 }, view.load && h("p.working", t.working));
  fill(main, view.form, results).setAttribute("aria-busy", true);
  Promise.all([holdings, licences().catch(() => null)]).then((known) => latest === view && drawFooter(...known));
  const loaded = (await view.load?.().catch(failure)) ?? {};
  // A slow answer must not replace the view that came after it.
  if (latest !== view) return;
  fill(results, loaded.content);
  main.removeAttribute("aria-busy");
  document.title = `${loaded.title ?? view.title} – saob-search`;
  announce(loaded.status);
  const isTyping = main.contains(document.activeElement) && document.activeElement !== main;
  const start = view.load ? moved && results : (main.querySelector("[data-start]") ?? main);
  if (start && !isTyping) start.focus({ preventScroll: true });
  scrollTo(0, scroll);
  if (moved && !scroll && results.getBoundingClientRect().top > innerHeight * 0.7 && view.load) results.scrollIntoView();
}

addEventListener("go", ({ detail }) => {
  history.replaceState({ scroll: scrollY }, "");
  const url = new URL(detail, location);
  if (url.href !== location.href) history.pushState(null, "", url);
  draw({ moved: true });
});

addEventListener("readdressed", drawMasthead);

addEventListener("popstate", ({ state }) => draw({ moved: true, scroll: state?.scroll }));

addEventListener("click", (event) => {
  const link = event.target.closest("a[href]");
  const isPlain = !(event.button || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey);
  if (!isPlain || link?.origin !== location.origin || link.download || link.rel) return;
  if (!Object.hasOwn(VIEWS, viewName(link))) return;
  event.preventDefault();
  go(link.href);
});

history.scrollRestoration = "manual";
draw({ moved: false });
