// Fetches the rows of the result, and finds their Pareto front.

import { ask } from "./api.js";
import { figure, percent, unitText } from "./format.js";
import { features, product } from "./product.js";
import { forSolver } from "./request.js";

const MOST = 2000;
// Motor inertias are read more easily in kgcm².
const KGCM2 = 1e4;

/** How a figure of a row is named, scaled and written. */
export function measureOf(key) {
  if (key === "margin") return { key, title: "Margin", unit: "%", scale: 100, text: percent, sign: -1 };
  const [scale, unit] = key === "inertia" ? [KGCM2, "kgcm²"] : [1, unitText(product.objectives[key].unit)];
  const title = key[0].toUpperCase() + key.slice(1).replace("_", " ");
  return { key, title, unit, scale, text: (value) => figure(value * scale, key === "cost" ? 8 : 4), sign: 1 };
}

/** What inertia can be plotted against, the default first. Without an application there is no plot unless asked for. */
export function measuresFor(request) {
  if (product.foreign) return [];
  const others = Object.keys(product.objectives).filter((key) => key !== "inertia");
  return request.application ? ["margin", ...others] : ["", ...others.filter((key) => key !== "stopping_distance")];
}

/** The values that make a row the configuration that it is. */
export const configurationOf = (row) => Object.fromEntries(Object.entries(row).filter(([key]) => features.has(key)));

export async function loadRows(state, options, signal) {
  const measures = measuresFor(state.request);
  const measure = measures.includes(state.measure) ? state.measure : measures[0];
  const isPicked = (name) => options?.[name].some((value) => value !== "none") ?? true;
  const shown = product.features
    .filter(({ name, shown }) => shown === "always" || (shown && isPicked(name)))
    // A price includes that of the control.
    .filter(({ group }) => group !== "Supply" || state.supply || measure === "cost")
    .map(({ name }) => name);
  const ungeared = shown.filter((name) => features.get(name).shown === "always");
  const picksGear = Boolean(options && state.request.application) && ungeared.length < shown.length;
  // Each motor goes with hundreds of gear units and ratios, most of them far too large.
  const differing = picksGear && !state.gears ? ungeared : shown;
  const common = { request: forSolver(state.request), accept: state.accept, show: shown };
  const list = differing === shown ? everyRow : withSmallestGear;
  const found = await list(common, differing, signal);
  let lacking = "";
  if (found.count && measure) {
    try {
      found.rows = await found.measured(measure);
    } catch (error) {
      if (signal.aborted) throw error;
      lacking = `No plot: ${error.reason ?? error.message}.`;
    }
  }
  const front = measure && !lacking ? paretoFront(found.rows, measureOf(measure)) : [];
  return { ...found, shown, differing, picksGear, measure, lacking, front };
}

/** The answer of `find` with its `rows`. `measured` gives them with the figure that is plotted. */
async function everyRow(common, names, signal) {
  const found = await ask("api/find", { ...common, limit: MOST }, signal);
  async function measured(measure) {
    const best = async (flags) =>
      (await ask("api/best", { ...common, objectives: ["inertia", measure], ...flags }, signal)).configurations;
    const rows = measure === "margin" ? found.configurations : await best({ top: MOST });
    // The front must be that of all rows, also of those that are not listed.
    return found.count > rows.length ? distinct([...rows, ...(await best({ pareto: true }))], names) : rows;
  }
  return { ...found, rows: found.configurations, measured };
}

/** The same, with one row for each combination of `differing`. */
async function withSmallestGear(common, differing, signal) {
  const smallest = (...further) =>
    ask("internal/distinct", { ...common, differing, objectives: ["size", ...further], top: MOST }, signal);
  const found = await smallest();
  const rows = found.configurations;
  const all = rows.length < MOST ? found : await ask("api/find", { ...common, show: differing, limit: 0 }, signal);
  // The smallest gear unit need not have the best status, so the rows themselves are counted.
  const by_status = {};
  rows.forEach(({ status }) => (by_status[status] = (by_status[status] ?? 0) + 1));
  const measured = async (measure) =>
    ["margin", "size"].includes(measure) ? rows : (await smallest(measure)).configurations;
  return { ...found, count: all.count, by_status, rows, measured };
}

const distinct = (rows, names) => [
  ...new Map(rows.map((row) => [String(names.map((name) => row[name])), row])).values(),
];

/** The rows that no other beats in both inertia and the measure, by rising inertia. */
function paretoFront(rows, { key, sign }) {
  const known = rows.filter((row) => row.inertia != null && row[key] != null);
  const front = [];
  for (const row of known.sort((a, b) => a.inertia - b.inertia || sign * (a[key] - b[key]))) {
    const last = front.at(-1);
    const ties = last && row[key] === last[key] && row.inertia === last.inertia;
    if (!last || ties || sign * (row[key] - last[key]) < 0) front.push(row);
  }
  return front;
}
