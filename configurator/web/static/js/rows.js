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
  let measure = measures.includes(state.measure) ? state.measure : measures[0];
  const isPicked = (name) => options?.[name].some((value) => value !== "none") ?? true;
  const show = product.features
    .filter(({ name, shown }) => shown === "always" || (shown && isPicked(name)))
    // A price includes that of the control.
    .filter(({ group }) => group !== "Supply" || state.supply || measure === "cost")
    .map(({ name }) => name);
  const common = { request: forSolver(state.request), accept: state.accept, show };
  const found = await ask("api/find", { ...common, limit: MOST }, signal);
  let rows = found.configurations;
  let lacking = "";
  if (found.count && measure) {
    const best = async (flags) =>
      (await ask("api/best", { ...common, objectives: ["inertia", measure], ...flags }, signal)).configurations;
    try {
      if (measure !== "margin") rows = await best({ top: MOST });
      // The front must be that of all rows, also of those that are not listed.
      if (found.count > rows.length) rows = distinct([...rows, ...(await best({ pareto: true }))], show);
    } catch (error) {
      if (signal.aborted) throw error;
      lacking = `No plot: ${error.reason ?? error.message}.`;
    }
  }
  const front = measure && !lacking ? paretoFront(rows, measureOf(measure)) : [];
  return { ...found, rows, measure, lacking, front };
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
