// Addresses and requests. All are relative, so the service can stand under a proxy's prefix.

export class Refusal extends Error {
  constructor(status, cause) {
    super(cause);
    this.status = status;
  }
}

export function withQuery(path, parameters = {}) {
  const given = Object.entries(parameters).filter(([, value]) => value);
  const query = new URLSearchParams(
    given.flatMap(([key, value]) => [value].flat().map((one) => [key, one])),
  ).toString();
  return query ? `${path}?${query}` : path;
}

/** The address of a view, in the language that the present address names. */
export function address(view, parameters = {}) {
  const lang = new URLSearchParams(location.search).get("lang");
  return withQuery(`./${view}`, { lang, ...parameters });
}

/** The passage stands in the fragment, which no server or proxy is sent. */
export const readingAddress = (text, year, keep) =>
  `${address("read", { year, keep })}#${new URLSearchParams({ text })}`;

export const fragment = () => new URLSearchParams(location.hash.slice(1));

/** For a change that the view has drawn already, and that Back should not undo step by step. */
export function setFragment(name, values) {
  const state = fragment();
  state.delete(name);
  for (const value of values) state.append(name, value);
  history.replaceState(history.state, "", `#${state}`);
  dispatchEvent(new Event("readdressed"));
}

export const go = (url) => dispatchEvent(new CustomEvent("go", { detail: url }));

async function request(url, options) {
  const response = await fetch(url, options).catch(() => null);
  const answer = await response?.json().catch(() => null);
  if (response?.ok && answer) return answer;
  throw new Refusal(response && !response.ok ? response.status : 503, answer?.error ?? "");
}

export const get = (route, parameters) => request(withQuery(`api/${route}`, parameters));

export const post = (route, body) =>
  request(`api/${route}`, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(body),
  });

export const upload = (route, parameters, file) =>
  request(withQuery(`api/${route}`, parameters), {
    method: "POST",
    headers: { "Content-Type": "application/octet-stream" },
    body: file,
  });

const MOST_TAGS = 200;
export const tagMeanings = new Map();

export async function learnTags(hits) {
  const tags = [...new Set(hits.flatMap((hit) => hit.tags))].filter((tag) => !tagMeanings.has(tag));
  while (tags.length) {
    const meanings = await get("tags", { tag: tags.splice(0, MOST_TAGS) });
    for (const [tag, meaning] of Object.entries(meanings)) tagMeanings.set(tag, meaning);
  }
}
