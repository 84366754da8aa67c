// Edits of a request. Each returns a new one.

import { machineOf, product } from "./product.js";

export const figureOf = (request, { section, name }) => (section ? request[section] : request)?.[name];

// Where the lists stand whose entries replace figures of the application.
export const LISTS = {
  moves: { section: product.motion, name: "moves" },
  load_cases: { section: "", name: "load_cases" },
  cycle: { section: "", name: "cycle" },
};

/** Every key that has a value, as `application.mass` or `load_cases.mass`. */
export function keysOf(part, prefix = "") {
  if (typeof part !== "object" || part === null) return [prefix.slice(0, -1)];
  if (Array.isArray(part)) return part.flatMap((each) => keysOf(each, prefix));
  return Object.entries(part).flatMap(([key, value]) => keysOf(value, `${prefix}${key}.`));
}

export const chosenValues = (request, name) => [request.choose?.[name] ?? []].flat();

/** An empty value removes the key, and a section that is left empty goes too. */
export function withFigure(request, { section, name }, value) {
  const part = { ...(section ? request[section] : request), [name]: value };
  if (value === undefined || value === "") delete part[name];
  return section ? withFigure(request, { name: section }, Object.keys(part).length ? part : undefined) : part;
}

/** `changes` has a value, a list, or undefined for each feature. */
export function withChoices(request, changes) {
  let next = request;
  for (const [name, value] of Object.entries(changes)) {
    const values = [value ?? []].flat();
    const inGear = { gear_type: "type", gear_size: "size" }[name];
    const place = next.gear?.[inGear] ? { section: "gear", name: inGear } : { section: "choose", name };
    // The solver keeps the last choice when it looks for the smallest change, so the newest must come last.
    next = withFigure(withFigure(next, place, undefined), place, values.length > 1 ? values : values[0]);
  }
  // The inertia that was given for one motor would make a verdict on another look certain.
  const outdated = (input) => ownerOf(request, input) !== undefined && ownerOf(request, input) !== ownerOf(next, input);
  return product.inputs.filter(outdated).reduce(withoutFigure, next);
}

/** The one chosen motor or brake that a figure describes. Without one, the figure is an assumption. */
export function ownerOf(request, { describes }) {
  const chosen = describes ? chosenValues(request, describes) : [];
  return chosen.length === 1 ? chosen[0] : undefined;
}

const variants = (request) => Object.values(LISTS).flatMap((place) => Object.values(figureOf(request, place) ?? {}));

/** Load cases and stops may give the figure too. */
export const hasFigure = (request, input) =>
  figureOf(request, input) !== undefined || variants(request).some((variant) => variant?.[input.name] !== undefined);

function withoutFigure(request, input) {
  const next = structuredClone(withFigure(request, input, undefined));
  variants(next).forEach((variant) => delete variant?.[input.name]);
  return next;
}

/** `name` is a machine, "shaft" for figures at the output shaft, or "" for no application. */
export function withMachine(request, name) {
  if (!name) {
    const { application, gear, cable, load_cases, cycle, [product.motion]: motion, ...rest } = request;
    return rest;
  }
  const machine = machineOf({ application: { machine: name } });
  const known = [...product.inputs.filter(({ section }) => section === "application"), ...(machine?.inputs ?? [])];
  const fits = ([key]) => known.some((input) => input.name === key) && !machine?.derives.includes(key);
  const kept = Object.fromEntries(Object.entries(request.application ?? {}).filter(fits));
  // Vertical is the safe side, and an application without any key would count as none.
  const axis = machine?.derives.includes("axis") ? {} : { axis: "vertical" };
  const next = structuredClone({ ...request, application: { ...(machine && { machine: name }), ...axis, ...kept } });
  const before = [...known, ...(machineOf(request)?.inputs ?? [])].filter((input) => !fits([input.name]));
  variants(next).forEach((variant) => before.forEach((input) => delete variant?.[input.name]));
  return next;
}

/** A ratio that is chosen from the catalog stands in for the range, which the form keeps for when it is let go. */
export const forSolver = (request) =>
  request.choose?.ratio === undefined ? request : withFigure(request, { section: "gear", name: "ratio" }, undefined);

/** What the server needs to calculate one row that the request has listed. */
export const ofRow = (request, values) => ({
  request: forSolver(withChoices(request, values)),
  listed_by: forSolver(request),
});
