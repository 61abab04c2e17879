// Shows openapi.json, with a form that tries each route.

import { withQuery } from "./client.js";
import { fill, h, scrolling } from "./dom.js";

const spec = await (await fetch("openapi.json")).json();
const nameOf = (schema) => schema.$ref.split("/").pop();
const bodyOf = (part) => part?.content["application/json"]?.schema;
const EXAMPLE_FILE = '<html><p>Wij haffua tijdh.</p></html>';

function typeOf(schema) {
  if (schema.$ref) return nameOf(schema);
  if (schema.anyOf) return schema.anyOf.map(typeOf).join(" or ");
  if (schema.enum) return schema.enum.join(" | ");
  if (schema.prefixItems) return `[${schema.prefixItems.map(typeOf).join(", ")}]`;
  if (schema.items) return `list of ${typeOf(schema.items)}`;
  return schema.additionalProperties ? `map to ${typeOf(schema.additionalProperties)}` : schema.type;
}

function notesOn(schema, isRequired) {
  const { minimum, maximum, maxLength, maxItems } = schema.anyOf?.[0] ?? schema;
  return [
    schema.description,
    isRequired && "Required.",
    maximum && `From ${minimum} to ${maximum}.`,
    maxLength && `At most ${maxLength} characters.`,
    maxItems && `At most ${maxItems} items.`,
    schema.default && `By default ${schema.default}.`,
  ].filter(Boolean).join(" ");
}

function fieldTable(label, fields) {
  const row = ({ name, schema, required }) =>
    h("tr", h("th", { scope: "row" }, h("code", name)), h("td", typeOf(schema)), h("td", notesOn(schema, required)));
  return fields.length > 0 && scrolling(label, h("table.list", h("tbody", fields.map(row))));
}

const fieldsOf = ({ properties, required = [] }) =>
  Object.entries(properties).map(([name, schema]) => ({ name, schema, required: required.includes(name) }));

function trial(path, method, { operationId: id, requestBody }, fields) {
  const example = Object.fromEntries(fields.filter(({ schema }) => schema.examples).map(({ name, schema }) => [name, schema.examples[0]]));
  const hasBody = method === "post";
  const [type] = Object.keys(requestBody?.content ?? {});
  const body = bodyOf(requestBody) ? JSON.stringify(example) : EXAMPLE_FILE;
  const input = h("input", { id, spellcheck: "false", value: hasBody ? body : withQuery("", example) });
  const output = h("div", { "aria-live": "polite" });
  async function onsubmit(event) {
    event.preventDefault();
    const options = hasBody ? { method, body: input.value, headers: { "Content-Type": type } } : {};
    try {
      const response = await fetch(`.${path}${hasBody ? "" : input.value.replace(/^\??/, "?")}`, options);
      fill(output, h("pre", { tabindex: 0 }, `${response.status}\n${JSON.stringify(await response.json(), null, 2)}`));
    } catch (error) {
      fill(output, h("p.notice", error.message));
    }
  }
  const label = h("label", { for: id }, hasBody ? "Body" : "Query string");
  return [h("form.row", { onsubmit }, h("div.field", label, input), h("button", "Send")), output];
}

function route(path, method, operation) {
  const body = bodyOf(operation.requestBody);
  const fields = body ? fieldsOf(spec.components.schemas[nameOf(body)]) : (operation.parameters ?? []);
  const title = `${method.toUpperCase()} ${path}`;
  return h("section",
    h("h2.ruled", h("code", title)),
    h("p", operation.description, " Answer: ", h("code", typeOf(bodyOf(operation.responses[200]))), "."),
    fieldTable(title, fields),
    trial(path, method, operation, fields),
  );
}

document.querySelector("main").append(h("div",
  h("p", spec.info.description),
  Object.entries(spec.paths).map(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => route(path, method, operation))),
  h("section", h("h2.ruled", "Shapes"), Object.entries(spec.components.schemas).map(([name, schema]) =>
    h("details", h("summary", h("code", name)), fieldTable(name, fieldsOf({ properties: schema.properties }))))),
));
