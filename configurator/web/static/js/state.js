// The state of the page. It lives in the URL, so a link restores it and the browser's history is the undo list.

import { notify } from "./dom.js";
import { ACCEPTABLE } from "./format.js";
import { product } from "./product.js";

const DEFAULTS = {
  request: {},
  accept: "provisional",
  view: "",
  supply: false,
  gears: false,
  measure: "",
  sort: "status",
};
const FIRST_VIEW = product.machines.length ? "start" : "configure";

export const isMapping = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

function fromUrl() {
  try {
    const read = { ...DEFAULTS, ...JSON.parse(new URLSearchParams(location.hash.slice(1)).get("state") ?? "{}") };
    const typed = Object.keys(DEFAULTS).every((key) => typeof read[key] === typeof DEFAULTS[key]);
    if (read.request.gear === "auto") read.request.gear = { type: "auto" };
    const sections = ["application", "gear", "cable", "choose", product.motion];
    const parts = [read.request, ...sections.map((key) => read.request[key] ?? {})];
    const view = read.view || (Object.keys(read.request).length ? "configure" : FIRST_VIEW);
    if (typed && parts.every(isMapping) && ACCEPTABLE.includes(read.accept)) return { ...read, view };
  } catch {
    // Told below, like any other damage.
  }
  notify("This link is damaged or cut short, so the page starts empty.");
  return { ...DEFAULTS, view: FIRST_VIEW };
}

export let state = fromUrl();

const listeners = [];
const step = () => history.state?.step ?? 0;
let lastStep = step();
let lastEdit = null;

/** `listener` is told whether the change is a keystroke, after which more are likely. */
export const onChange = (listener) => listeners.push(listener);

/** Changes under one `edit` name that follow each other, like the keystrokes in a field, are one step to undo. */
export function change(changes, edit = null) {
  const next = { ...state, ...changes };
  if (JSON.stringify(next) === JSON.stringify(state)) return;
  state = next;
  const own = Object.entries(state).filter(([key, value]) => JSON.stringify(value) !== JSON.stringify(DEFAULTS[key]));
  const url = `#${new URLSearchParams({ state: JSON.stringify(Object.fromEntries(own)) })}`;
  if (edit && edit === lastEdit) history.replaceState(history.state, "", url);
  else history.pushState({ step: (lastStep = step() + 1) }, "", url);
  lastEdit = edit;
  listeners.forEach((listener) => listener(edit !== null));
}

export const startOver = () => change({ ...DEFAULTS, view: state.view });
export const canUndo = () => step() > 0;
export const canRedo = () => step() < lastStep;
export const undo = () => canUndo() && history.back();
export const redo = () => canRedo() && history.forward();

addEventListener("popstate", () => {
  notify();
  state = fromUrl();
  lastEdit = null;
  // An entry without a step is a link that was pasted, and nothing comes after it.
  lastStep = history.state ? Math.max(lastStep, step()) : Math.min(lastStep, 1);
  listeners.forEach((listener) => listener(false));
});
