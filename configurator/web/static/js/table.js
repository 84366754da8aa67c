// The sortable table of results.

import { showCalculation } from "./calculation.js";
import { details } from "./details.js";
import { button, byId, fill, h } from "./dom.js";
import { badge, STATUSES, unitText, valueText, whole } from "./format.js";
import { features, isWarning, product, shortTitle } from "./product.js";
import { configurationOf, measureOf } from "./rows.js";
import { change, state } from "./state.js";

const PAGE = 25;
const collator = new Intl.Collator("en", { numeric: true });
const titled = (title, unit) => (unit ? `${title} (${unit})` : title);

function featureColumn(key, rows) {
  const [title, { unit }] = [shortTitle(key), features.get(key)];
  const numeric = rows.every((row) => typeof row[key] === "number");
  return { key, title: titled(title, unitText(unit)), numeric, cell: (row) => valueText(row[key]) };
}

function figureColumn(key) {
  const { title, unit, text } = measureOf(key);
  function cell(row) {
    if (row[key] == null) return h("span", { class: "soft" }, "not known");
    const mark = row.estimated.includes(key) && h("abbr", { title: "an estimate" }, "≈\u00a0");
    const gauge = key === "margin" && h("meter", { value: row.margin, "aria-hidden": true });
    return [mark, text(row[key]), gauge];
  }
  return { key, title: key === "margin" ? title : titled(title, unit), numeric: true, cell };
}

function columnsFor({ rows, shown, measure, lacking }, alike) {
  const needs = Object.keys(configurationOf(rows[0])).filter((key) => !shown.includes(key) && !alike.includes(key));
  const sized = Boolean(state.request.application);
  const figures = new Set(product.foreign ? [] : ["inertia", !lacking && measure, sized && "margin"].filter(Boolean));
  const ratio = sized && product.row_keys.inertia_ratio;
  const limit = (row) => product.checks[row.limiting_check];
  return [
    { key: "status", title: "Status", cell: status, order: (row) => Object.keys(STATUSES).indexOf(row.status) },
    ...[...shown, ...needs].map((key) => featureColumn(key, rows)),
    ...[...figures].map(figureColumn),
    ...(ratio ? [{ key: ratio, title: "Inertia ratio", numeric: true, cell: (row) => row[ratio]?.toFixed(1) }] : []),
    ...(sized ? [{ key: "limit", title: "Smallest margin in", wide: true, cell: limit, order: limit }] : []),
  ];
}

// A feature of another product may itself be called `status`.
const status = (row) => (Object.hasOwn(STATUSES, row.status) ? badge(row.status) : "");

/** What is not known comes last in either direction, and the smaller size or inertia settles ties. */
function sorted(rows, column, sign) {
  const order = column.order ?? ((row) => row[column.key]);
  function compare(a, b, direction) {
    if (a == null || b == null) return (a == null) - (b == null);
    return direction * (typeof a === "number" && typeof b === "number" ? a - b : collator.compare(a, b));
  }
  const tie = (a, b) => compare(a.size, b.size, 1) || (a.size == null ? compare(a.inertia, b.inertia, 1) : 0);
  return [...rows].sort((a, b) => compare(order(a), order(b), sign) || tie(a, b));
}

function body(row, columns, onFront, at) {
  const notes = Array.isArray(row.notes) ? row.notes : [];
  const box = h("td", { colspan: columns.length + 1, class: "stack" });
  const detail = h("tr", { class: "detail", hidden: true }, box);
  const toggle = ({ currentTarget }) => {
    detail.hidden = !detail.hidden;
    currentTarget.setAttribute("aria-expanded", !detail.hidden);
    if (!box.hasChildNodes()) details(box)(configurationOf(row));
  };
  const warned = notes.some(isWarning);
  const opens = { class: warned ? "link error" : "link", "aria-expanded": false, title: warned && "It has a warning" };
  const name = columns
    .filter(({ key }) => features.has(key))
    .map(({ key }) => row[key])
    .join(" ");
  const calculates = { class: "link", "aria-label": `Calculation of ${name}`, "data-key": `row ${at}` };
  const star = onFront && h("abbr", { class: "star", title: "on the Pareto front" }, " ★");
  const cell = (column, k) =>
    h(
      "td",
      { class: column.numeric ? "number" : column.wide && "wide", "data-title": column.title },
      h("span", {}, column.cell(row), k === 1 && star),
    );
  return h(
    "tbody",
    {},
    h(
      "tr",
      {},
      columns.map(cell),
      h(
        "td",
        { class: "actions" },
        button(warned ? "⚠ Details" : "Details", toggle, opens),
        button("Calculation", () => showCalculation(configurationOf(row)), calculates),
      ),
    ),
    detail,
  );
}

export function showTable(found, most = PAGE) {
  const { rows, shown } = found;
  const isAlike = (key) => !shown.includes(key) && rows.every((row) => row[key] === rows[0][key]);
  const alike = Object.keys(configurationOf(rows[0])).filter(isAlike);
  const columns = columnsFor(found, alike);
  const by = columns.find(({ key }) => key === state.sort.replace(/^-/, "")) ?? columns[0];
  const sign = state.sort.startsWith("-") ? -1 : 1;
  function heading(column) {
    const active = column === by;
    const sort = () => change({ sort: active && sign > 0 ? `-${column.key}` : column.key }, "sort");
    const arrow = h("span", { "aria-hidden": true }, active && (sign > 0 ? "\u00a0▲" : "\u00a0▼"));
    const direction = active ? (sign > 0 ? "ascending" : "descending") : null;
    const attributes = { scope: "col", class: column.numeric && "number", "aria-sort": direction };
    return h("th", attributes, button([column.title, arrow], sort, { "data-key": `sort ${column.key}` }));
  }
  const front = new Set(found.front);
  const bodies = sorted(rows, by, sign)
    .slice(0, most)
    .map((row, at) => body(row, columns, front.has(row), at));
  // It has the key of the first new row, where the keyboard then goes on.
  const more = button(`Show more (${whole(rows.length - most)} left)`, () => showTable(found, most + 4 * PAGE), {
    "data-key": `row ${most}`,
  });
  const common = alike.map((key) => `${features.get(key).title.toLowerCase()} ${rows[0][key]}`).join(" · ");
  const head = h("tr", {}, columns.map(heading), h("th", { scope: "col", class: "plain" }, "Details"));
  fill(
    byId("table"),
    h("div", { class: "scrolls" }, h("table", { class: "cards" }, h("thead", {}, head), bodies)),
    rows.length > most && h("p", {}, more),
    common && h("p", { class: "soft" }, h("b", {}, "All rows need: "), common),
    rows.some((row) => row.estimated?.length) && h("p", { class: "soft" }, "≈ before a figure marks an estimate."),
  );
}
