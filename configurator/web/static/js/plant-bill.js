// The bill of drives for a plant: its variants, its axes, and what each variant fewer costs.

import { showReport } from "./calculation.js";
import { button, download, h, list, svg } from "./dom.js";
import { badge, cited, counted, keyed, percent } from "./format.js";
import { linear } from "./scales.js";

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [640, 240, 72, 20, 14, 42];
// From this many frame sizes on, an axis is marked as oversized.
const FAR = 2;

const amount = (value) => value.toLocaleString("en", { maximumFractionDigits: 2 });
const panel = (title, ...parts) => h("section", { class: "panel" }, h("h2", {}, title), parts);

/** `pick` is told the number of variants of a point of `front` that the user wants the bill for. */
export function bill(result, front, measure, pick) {
  const [headline, ...notes] = result.summary;
  const save = (type) => () => {
    const bytes = Uint8Array.from(atob(result.files[type]), (character) => character.charCodeAt(0));
    download(new Blob([bytes]), `bill-of-drives.${type}`);
  };
  const known = (front ?? []).filter((point) => point[measure] !== null);
  return [
    panel(
      "Bill of drives",
      h("p", { id: "plant-headline" }, h("b", {}, headline)),
      notes.map((note) => h("p", { class: "caution" }, note.replace(/ \(--[^()]*\)/g, ""))),
      result.variants.length > 0 && variants(result.variants),
      result.warnings.length > 0 && [h("h3", {}, "Warnings"), list(result.warnings)],
      h("div", { class: "settings" }, button("Download XLSX", save("xlsx")), button("Download CSV", save("csv"))),
    ),
    known.length > 1 &&
      panel(
        `Variants against ${measure}`,
        h("p", { class: "soft" }, `The least total ${measure} for each number of variants. Pick a point for its bill.`),
        plot(known, measure, result.totals.variants, pick),
      ),
    panel("Axes", h("p", { class: "soft" }, result.legend), axes(result.axes, measure)),
  ];
}

/** Each column is its title, its class, and what it shows of a row. */
function table(id, columns, rows) {
  const head = columns.map(([title, kind]) => h("th", { scope: "col", class: `plain ${kind}` }, title));
  const cells = (row, at) =>
    columns.map(([title, kind, show]) => h("td", { class: kind, "data-title": title }, show(row, at)));
  const body = rows.map((row, at) => h("tr", {}, cells(row, at)));
  const whole = h("table", { id, class: "cards" }, h("thead", {}, h("tr", {}, head)), h("tbody", {}, body));
  return h("div", { class: "scrolls" }, whole);
}

const variants = (rows) =>
  table(
    "plant-variants",
    [
      ["Variant", "number", (_, at) => at + 1],
      ["Quantity", "number", (row) => row.quantity],
      ["Order", "wide", (row) => [h("code", {}, row.order), row.in_stock && " (in stock)"]],
      ["Axes", "wide", (row) => row.axes.join(", ")],
    ],
    rows,
  );

function axes(rows, measure) {
  const above = ({ above_best: more }) => more?.[measure] != null && `+${amount(more[measure])}`;
  const oversize = (row) => h("span", { class: row.oversize >= FAR && "oversized" }, row.oversize);
  return table(
    "plant-axes-table",
    [
      ["Axis", "wide", (row) => h("bdi", {}, row.name)],
      ["Quantity", "number", (row) => row.quantity],
      ["Variant", "number", (row) => row.variant],
      ["Status", "", (row) => badge(row.status)],
      ["Margin", "number", (row) => row.margin !== null && percent(row.margin)],
      ["Own best", "", (row) => row.own_best?.motor],
      ["Oversize in frame sizes", "number", oversize],
      [`${measure[0].toUpperCase()}${measure.slice(1)} over own best`, "number", above],
      ["Order", "wide", (row) => (row.conflict ? conflict(row.conflict) : [row.order, remarks(row)])],
      ["Report", "", report],
    ],
    rows,
  );
}

function remarks({ notes, unused, configuration, not_checked: skipped }) {
  const all = [...notes, ...(unused.length ? [`Stated, but unused: ${unused.join(", ")}`] : [])];
  const basis = list([...configuration.notes, ...skipped].map(keyed));
  return [
    all.map((note) => h("p", { class: "soft" }, note)),
    basis && h("details", { class: "soft" }, h("summary", {}, "Estimated, assumed or not checked"), basis),
  ];
}

const conflict = ({ message, fixes, nearest_miss: miss }) => [
  h("p", {}, message),
  list([...fixes.map((fix) => fix.message), ...(miss?.checks ?? []).filter((check) => check.message).map(cited)]),
];

/** Without a configuration, it is the calculation of the drive that comes closest. */
function report({ name, request, stated }) {
  const open = () => showReport({ request, listed_by: stated }, { name });
  return button("Report", open, { class: "link", "aria-label": `Report of ${name}` });
}

function plot(points, measure, current, pick) {
  const [right, bottom] = [WIDTH - RIGHT, HEIGHT - BOTTOM];
  const x = linear([...points.map((point) => point.variants), 4], LEFT, right);
  const y = linear(points.map((point) => point[measure]), bottom, TOP);
  const place = (point) => `${x.at(point.variants).toFixed(1)} ${y.at(point[measure]).toFixed(1)}`;
  function dot(point) {
    const proof = point.optimal ? "" : ", not proven";
    const text = `${counted(point.variants, "variant")}: ${measure} ${amount(point[measure])}${proof}`;
    const onclick = () => pick(point.variants);
    function onkeydown(event) {
      if (!["Enter", " "].includes(event.key)) return;
      event.preventDefault();
      onclick();
    }
    const role = { role: "button", tabindex: 0, "aria-label": text, "aria-pressed": point.variants === current };
    return svg(
      "g",
      { class: proof ? "point unproven" : "point", transform: `translate(${place(point)})`, onclick, onkeydown, ...role },
      svg("title", {}, text),
      svg("circle", { r: 10 }),
      svg("path", { class: "dot", d: "M-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0" }),
    );
  }
  return svg(
    "svg",
    { id: "plant-plot", viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "group", "aria-label": `Variants against ${measure}` },
    svg(
      "g",
      { class: "frame", "aria-hidden": true },
      x.ticks.map((tick) => [
        svg("path", { d: `M${x.at(tick)} ${TOP}V${bottom}` }),
        svg("text", { x: x.at(tick), y: bottom + 16 }, amount(tick)),
      ]),
      y.ticks.map((tick) => [
        svg("path", { d: `M${LEFT} ${y.at(tick)}H${right}` }),
        svg("text", { x: LEFT - 8, y: y.at(tick) + 4, class: "end" }, amount(tick)),
      ]),
      svg("text", { x: (LEFT + right) / 2, y: HEIGHT - 5 }, "New variants"),
      svg("text", { transform: `translate(11 ${(TOP + bottom) / 2}) rotate(-90)` }, `Total ${measure}`),
    ),
    svg("path", { class: "front", d: `M${points.map(place).join("L")}` }),
    points.map(dot),
  );
}
