// Inertia against margin or another figure, with the Pareto front.

import { showCalculation } from "./calculation.js";
import { byId, fill, h, svg } from "./dom.js";
import { counted, figure, valueText, words } from "./format.js";
import { features } from "./product.js";
import { configurationOf, measureOf } from "./rows.js";
import { linear, logarithmic } from "./scales.js";

const [HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [230, 52, 14, 12, 40];
// A shape for each status, so that colour is not needed to tell them apart.
const SHAPES = {
  valid: "M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
  provisional: "M0-5 5 0 0 5-5 0Z",
  on_request: "M0-5 5 4H-5Z",
  unverified: "M-4-4H4V4H-4Z",
};

const box = byId("plot");
let shown = null;
let drawnWidth = 0;
new ResizeObserver(() => shown && ![0, drawnWidth].includes(box.clientWidth) && showPlot(shown)).observe(box);

const symbol = (...parts) => svg("svg", { viewBox: "-9 -7 18 14", width: 18, height: 14, "aria-hidden": true }, parts);
const marker = (status) => svg("path", { class: `mark ${status}`, d: SHAPES[status] });

export function showPlot(found) {
  shown = found;
  drawnWidth = box.clientWidth;
  const [across, up] = [measureOf("inertia"), measureOf(found.measure)];
  const rows = found.lacking ? [] : found.rows.filter((row) => row.inertia != null && row[up.key] != null);
  const unknown = found.rows.length - rows.length;
  fill(
    byId("legend"),
    [...new Set(rows.map((row) => row.status))].map((status) => h("span", {}, symbol(marker(status)), words(status))),
    rows.length > 0 && h("span", {}, symbol(svg("path", { class: "front", d: "M-9 0H9" })), " Pareto front ★"),
    rows.length > 0 && unknown > 0 && h("span", {}, `${counted(unknown, "row")} not drawn, as a figure is not known`),
  );
  if (!rows.length)
    return fill(box, h("p", { class: "caution" }, found.lacking || "No plot: the figures are not known."));

  const width = Math.max(drawnWidth, 240);
  const scaled = ({ key, scale }) => rows.map((row) => row[key] * scale);
  const x = logarithmic(scaled(across), LEFT, width - RIGHT);
  const y = (up.key === "mass" ? logarithmic : linear)(scaled(up), HEIGHT - BOTTOM, TOP);
  const place = (row) => [x.at(row.inertia * across.scale).toFixed(1), y.at(row[up.key] * up.scale).toFixed(1)];
  const front = new Set(found.front);
  const stairs = found.front.map(place).map(([left, top], k) => (k ? `H${left}V${top}` : `M${left} ${top}`));
  // Of rows on one spot one is drawn, and the front lies on top.
  const spots = new Map([...rows, ...found.front].map((row) => [`${place(row)} ${row.status}`, row]));
  const points = [...spots.values()].sort((a, b) => front.has(a) - front.has(b) || a.inertia - b.inertia);
  fill(
    box,
    svg(
      "svg",
      { width, height: HEIGHT, role: "group", "aria-label": `Inertia against ${words(up.key)}` },
      frame(x, y, width, across, up),
      svg("path", { class: "front", d: stairs.join("") }),
      points.map((row) => point(row, place(row), front.has(row), described(row, found.shown, [across, up]))),
    ),
  );
}

function described(row, names, measures) {
  const said = ({ key, text, unit }) =>
    [words(key), row.estimated.includes(key) && "about", text(row[key]), key !== "margin" && unit]
      .filter(Boolean)
      .join(" ");
  const name = names.map((key) => valueText(row[key], features.get(key).unit)).join(" ");
  return `${name}: ${[words(row.status), ...measures.map(said)].join(", ")}`;
}

/** The table has every row, so the keyboard stops only on the front. */
function point(row, at, onFront, text) {
  const open = () => showCalculation(configurationOf(row));
  function onkeydown(event) {
    if (!["Enter", " "].includes(event.key)) return;
    event.preventDefault();
    open();
  }
  const role = onFront ? { role: "button", tabindex: 0, "aria-label": text, onkeydown } : { "aria-hidden": true };
  const attributes = { class: onFront ? "point best" : "point", transform: `translate(${at})`, onclick: open, ...role };
  return svg("g", attributes, svg("title", {}, text), svg("circle", { r: 8 }), marker(row.status));
}

function frame(x, y, width, across, up) {
  const [right, bottom] = [width - RIGHT, HEIGHT - BOTTOM];
  const title = ({ title, unit }, scale) => `${title}${unit && ` in ${unit}`}${scale.note ?? ""}`;
  return svg(
    "g",
    { class: "frame", "aria-hidden": true },
    x.ticks.map((tick) => [
      svg("path", { d: `M${x.at(tick)} ${TOP}V${bottom}` }),
      svg("text", { x: x.at(tick), y: bottom + 15 }, figure(tick)),
    ]),
    y.ticks.map((tick) => [
      svg("path", { d: `M${LEFT} ${y.at(tick)}H${right}` }),
      svg("text", { x: LEFT - 6, y: y.at(tick) + 4, class: "end" }, figure(tick)),
    ]),
    svg("text", { x: (LEFT + right) / 2, y: HEIGHT - 5 }, title(across, x)),
    svg("text", { transform: `translate(11 ${(TOP + bottom) / 2}) rotate(-90)` }, title(up, y)),
  );
}
