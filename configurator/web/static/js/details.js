// One configuration in short: its order line, figures and charts, and all that its verdict rests on.

import { ask, newestOnly } from "./api.js";
import { basis, unusedKeys } from "./basis.js";
import { button, fill, h, list, option } from "./dom.js";
import { figure, unitText } from "./format.js";
import { advice, linked } from "./keys.js";
import { inputOf, product } from "./product.js";
import { keysOf, ofRow } from "./request.js";
import { state } from "./state.js";

const COPIED_MS = 1500;

export function orderLine(order) {
  const line = h("code", {}, order);
  async function copy({ currentTarget }) {
    getSelection().selectAllChildren(line);
    // The clipboard is closed to a page from another computer without TLS, where the older way still works.
    const older = () => document.execCommand("copy");
    const done = await (navigator.clipboard?.writeText(order).then(() => true, older) ?? older());
    currentTarget.textContent = done ? "Copied" : "Press Ctrl+C";
    setTimeout(() => (currentTarget.textContent = "Copy"), COPIED_MS);
  }
  return h("p", { class: "order" }, line, button("Copy", copy, { "aria-label": `Copy the order line ${order}` }));
}

function fact({ title, value, unit, basis }) {
  const mark = basis === "estimated" && h("abbr", { title: "an estimate" }, "≈\u00a0");
  const lacking = basis === "missing" ? "not known" : "no bound";
  return h(
    "div",
    {},
    h("dt", {}, title),
    h("dd", {}, value === null ? lacking : [mark, `${figure(value)} ${unitText(unit)}`]),
  );
}

/** The server draws them, as for the report, and has escaped the user's text. */
function charts(markup) {
  const figures = [...new DOMParser().parseFromString(markup, "text/html").body.children];
  figures.forEach((each) => each.removeAttribute("id"));
  return figures.length > 0 && h("div", { class: "charts" }, figures);
}

/** Offers the range of any figure that the request states. */
function varying(vary, show) {
  const stated = keysOf(state.request).map((key) => [key, inputOf(key, state.request)]);
  const offered = stated.filter(([key, input]) => input?.units.length && !vary.includes(key));
  const attributes = { "aria-label": "Figure to vary", onchange: ({ target }) => show([...vary, target.value]) };
  const options = offered.map(([key, input]) => option(key, input.title));
  return options.length > 0 && h("p", {}, h("select", attributes, option("", "Show the range of a figure…"), options));
}

function described(result, inTable, picker) {
  const remarks = (...kinds) => result.remarks.filter(({ kind }) => kinds.includes(kind)).map(advice);
  const section = (title, items, more) =>
    (items.length > 0 || more) && h("div", {}, h("h3", {}, title), list(items), more);
  const not_checked = result.checks.filter((check) => check.result === "skipped").map(({ message }) => message);
  const ranges = Object.values(result.ranges ?? {}).map(({ text }) => linked(text));
  return [
    inTable && result.order && orderLine(result.order),
    inTable && remarks("warning").map((said) => h("p", { class: "caution" }, h("b", {}, "Warning: "), said)),
    unusedKeys(result),
    result.headline.length > 0 && h("dl", { class: "facts" }, result.headline.map(fact)),
    charts(result.charts),
    section("Rules that are not simply met", remarks("reason")),
    section("How far a figure may move, each alone", ranges, picker),
    section("Estimates and assumptions", remarks("estimated", "assumed")),
    section("Notes", remarks("note")),
    !inTable && h("div", { class: "soft stack" }, basis({ not_checked, defaults: result.defaults })),
    product.foreign && !result.remarks.length && h("p", {}, "Every rule is met."),
  ];
}

/**
 * Returns a function that fills `box` with a configuration, or without one empties it.
 * With a `heading` it stands by itself; without one, it stands in the table of results.
 */
export function details(box) {
  const load = newestOnly();
  return function show(values, heading, vary = []) {
    if (!vary.length) fill(box, values && [heading, h("p", { class: "soft", role: "status" }, "Calculating…")]);
    const again = (keys) => show(values, heading, keys);
    load(
      values && ((signal) => ask("internal/details", { ...ofRow(state.request, values), vary }, signal)),
      (result) => fill(box, heading, described(result, !heading, state.request.application && varying(vary, again))),
      (error) => fill(box, heading, h("p", { class: "error", role: "alert" }, error.message)),
    );
  };
}
