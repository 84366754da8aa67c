// The values of one feature. Those that are ruled out stay visible, say why, and can still be picked.

import { newestOnly, remaining } from "./api.js";
import { choose } from "./choose.js";
import { button, byId, fill, focusKey, h } from "./dom.js";
import { inSentence, valueText } from "./format.js";
import { features } from "./product.js";
import { chosenValues, forSolver, withChoices } from "./request.js";
import { state } from "./state.js";
import { explain, why } from "./why.js";

const panel = byId("picker");
const filter = h("input", { type: "search", autocomplete: "off", oninput: () => drawValues(), onkeydown: takeTyped });
const several = h("input", { type: "checkbox" });
const values = h("div", { class: "values", onkeydown: moveFocus });
const load = newestOnly();

let feature = null;
// The values that go with all other choices; null until they are known.
let possible = null;

export const openFeature = () => feature?.name;

const opener = (name) => byId("facets").querySelector(`[data-key="${CSS.escape(name)}"]`);
const chips = () => [...values.querySelectorAll("button")];

export function togglePicker(name) {
  const wasOpen = openFeature() === name;
  close(false);
  if (wasOpen) return;
  feature = features.get(name);
  filter.value = "";
  filter.placeholder = feature.open_ended ? "Filter, or type another value" : "Filter";
  filter.setAttribute("aria-label", `Filter ${inSentence(feature.title)}`);
  several.checked = chosenValues(state.request, name).length > 1;
  const closer = button("Close", () => close(true), { class: "link" });
  const settings = h("div", { class: "settings" }, filter, h("label", {}, several, " Allow several"), closer);
  fill(panel, h("div", { class: "heading" }, h("h3", {}, feature.title), settings), values, why);
  panel.setAttribute("aria-label", feature.title);
  panel.hidden = false;
  opener(name).setAttribute("aria-expanded", true);
  showPicker();
  filter.focus({ preventScroll: true });
  panel.scrollIntoView({ block: "nearest" });
}

function close(returnFocus) {
  if (!feature) return;
  opener(feature.name)?.setAttribute("aria-expanded", false);
  if (returnFocus) focusKey(byId("facets"), feature.name);
  feature = null;
  panel.hidden = true;
  load();
  explain();
}

export function showPicker() {
  if (!feature) return;
  const { name } = feature;
  const anchor = opener(name)?.parentElement;
  if (anchor) panel.style.top = `${anchor.offsetTop + anchor.offsetHeight + 6}px`;
  const show = (known) => {
    possible = known;
    drawValues();
  };
  show(null);
  explain();
  // The request as it is counts too: without its choice it loses the figures that were given for that choice.
  const requests = [withChoices(state.request, { [name]: undefined }), state.request].map(forSolver);
  load(
    (signal) => Promise.all(requests.map((request) => remaining(request, state.accept, signal))),
    (answers) => show(answers[0] && answers.flatMap((answer) => answer?.options[name] ?? [])),
    // The page already says what is wrong with a request that is refused.
    () => show(null),
  );
}

function pick(value, adds) {
  const { name } = feature;
  const chosen = chosenValues(state.request, name);
  if (!adds) close(true);
  const without = chosen.filter((other) => other !== value);
  choose({ [name]: adds ? (without.length < chosen.length ? without : [...chosen, value]) : value });
}

function chip(value, out) {
  const { name, unit } = feature;
  const tell = () => (out ? explain(name, value) : explain());
  // In a list with possible values, one that is ruled out would never be missed, so it is picked alone.
  const chosen = chosenValues(state.request, name).includes(value);
  return button(valueText(value, unit), () => pick(value, several.checked && (chosen || !out)), {
    class: out ? "chip out" : "chip",
    "data-key": value,
    "aria-pressed": chosen,
    "aria-describedby": out ? why.id : null,
    tabindex: -1,
    onfocus: tell,
    onpointerenter: tell,
  });
}

function drawValues() {
  const typed = filter.value.trim();
  const all = [...new Set([...feature.values, ...chosenValues(state.request, feature.name)])];
  if (feature.unit) all.sort((a, b) => (Number(a) || 0) - (Number(b) || 0));
  const matching = all.filter((value) => String(value).toLowerCase().includes(typed.toLowerCase()));
  const group = (title, listed, out) =>
    listed.length > 0 && [
      h("h4", {}, title),
      h(
        "div",
        { class: "chips", role: "toolbar", "aria-label": title },
        listed.map((value) => chip(value, out)),
      ),
    ];
  const isPossible = (value) => possible?.includes(value) ?? true;
  const own = feature.open_ended && typed && !all.some((value) => sameText(value, typed));
  fill(
    values,
    group(possible ? "Possible" : "Values", matching.filter(isPossible), false),
    group(
      "Ruled out",
      matching.filter((value) => !isPossible(value)),
      true,
    ),
    own &&
      h(
        "div",
        { class: "chips" },
        button(`Use “${typed}”`, () => pick(asValue(typed), false), { class: "chip" }),
      ),
    !own && !matching.length && h("p", { class: "soft" }, "No value matches."),
  );
  // Tab stops once in each group, and the arrow keys move from there.
  values.querySelectorAll(".chips > :first-child").forEach((first) => (first.tabIndex = 0));
}

const asValue = (text) => (String(Number(text)) === text ? Number(text) : text);
const sameText = (value, text) => String(value).toLowerCase() === text.toLowerCase();

function takeTyped(event) {
  const typed = filter.value.trim();
  const found = chips();
  if (event.key === "ArrowDown") found[0]?.focus();
  else if (event.key === "Enter" && typed) {
    const exact = found.find((each) => each.dataset.key && sameText(each.dataset.key, typed));
    // A figure is taken as it is typed: 4 must not become 40.
    const sole = feature.unit ? found.at(-1) : found.length <= 1 + feature.open_ended && found[0];
    (exact ?? (sole || null))?.click();
  } else return;
  event.preventDefault();
}

function moveFocus(event) {
  const found = chips();
  const at = found.indexOf(event.target);
  const to = {
    ArrowRight: at + 1,
    ArrowDown: at + 1,
    ArrowLeft: at - 1,
    ArrowUp: at - 1,
    Home: 0,
    End: found.length - 1,
  };
  if (!(event.key in to)) return;
  event.preventDefault();
  (found[to[event.key]] ?? (at ? event.target : filter)).focus();
}

addEventListener("keydown", (event) => event.key === "Escape" && close(true));
for (const type of ["pointerdown", "focusin"]) {
  addEventListener(type, ({ target }) => target.closest?.("#picker, .facet") || close(false));
}
