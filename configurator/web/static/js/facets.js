// A button for each feature, with what is chosen or how many values are left.

import { choose } from "./choose.js";
import { button, byId, fill, h } from "./dom.js";
import { valueText } from "./format.js";
import { openFeature, togglePicker } from "./picker.js";
import { features, product } from "./product.js";
import { chosenValues } from "./request.js";
import { state } from "./state.js";

const ALSO_MAIN = ["series", "brake_family", "design"];
const MOST_MAIN = 12;
// With an application, the form says what the gear unit is.
const OF_THE_FORM = ["gear_class", "gear_type", "gear_size"];

let options = null;
let unfolded = false;

function facet({ name, title, unit, values }) {
  const chosen = chosenValues(state.request, name);
  const left = options?.[name];
  let text = "any";
  if (chosen.length) text = valueText(chosen, unit);
  else if (left?.length === 1) text = `only ${valueText(left, unit)}`;
  else if (left) text = `${left.length} of ${Math.max(values.length, left.length)}`;
  const label = [h("span", { class: "title" }, title), " ", h("span", { class: "value" }, text)];
  const opens = { "data-key": name, "aria-expanded": openFeature() === name, "aria-controls": "picker" };
  const clear = () => {
    byId("facets")
      .querySelector(`[data-key="${CSS.escape(name)}"]`)
      .focus();
    choose({ [name]: undefined });
  };
  return h(
    "div",
    { class: chosen.length ? "facet chosen" : "facet" },
    button(label, () => togglePicker(name), opens),
    chosen.length > 0 && button("✕", clear, { class: "clear", "aria-label": `Clear ${title}` }),
  );
}

/** `remaining` is the values that are left, or null if they are not known. Without it, the last ones stay. */
export function showFacets(remaining = options) {
  options = remaining;
  const isChosen = ({ name }) => chosenValues(state.request, name).length > 0;
  const fromCatalog = ({ name }) => options?.[name].some((value) => value !== "none");
  const offered = product.features.filter((feature) => {
    if (isChosen(feature)) return true;
    if (feature.shown === "picked") return fromCatalog(feature);
    return !(state.request.application && OF_THE_FORM.includes(feature.name));
  });
  const main = offered.filter(({ name, shown }) => shown || ALSO_MAIN.includes(name)).slice(0, MOST_MAIN);
  const others = offered.filter((feature) => !main.includes(feature));
  const unknown = Object.keys(state.request.choose ?? {}).filter((name) => !features.has(name));
  const toggle = () => {
    unfolded = !unfolded;
    showFacets();
  };
  const more = { class: "link", "data-key": "#more", "aria-expanded": unfolded };
  const group = (title) => {
    const members = others.filter((feature) => feature.group === title);
    return h("div", { class: "group" }, h("h3", {}, title), h("div", { class: "facets" }, members.map(facet)));
  };
  fill(
    byId("facets"),
    h(
      "div",
      { class: "facets" },
      [...main, ...(unfolded ? [] : others.filter(isChosen))].map(facet),
      unknown.map((name) => button(`Remove “${name}”`, () => choose({ [name]: undefined }))),
      others.length > 0 && button(unfolded ? "Fewer features" : `${others.length} more features`, toggle, more),
    ),
    unfolded && [...new Set(others.map((feature) => feature.group))].map(group),
  );
}
