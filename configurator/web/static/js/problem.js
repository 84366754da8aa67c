// Why there is no result, and the ways out.

import { showCalculation } from "./calculation.js";
import { choose } from "./choose.js";
import { button, byId, fill, h, list } from "./dom.js";
import { briefly, inSentence, valueText, words } from "./format.js";
import { advice } from "./keys.js";
import { features, featureTitle, inputOf } from "./product.js";
import { chosenValues } from "./request.js";
import { canUndo, change, state, undo } from "./state.js";

const FIXES_SHOWN = 10;

const box = byId("problem");
const named = (name, value) => `${inSentence(featureTitle(name))} ${briefly(value, features.get(name)?.unit)}`;

/** The button goes with the problem, so the keyboard needs another place to be. */
const action = (text, act, attributes) =>
  button(
    text,
    () => {
      byId("features-title").focus({ preventScroll: true });
      act();
    },
    attributes,
  );

const undoing = () => canUndo() && action("Undo", undo);

export const clearProblem = () => fill(box);

/** `goThere` focuses the field at fault, if the form has it. */
export function showRefusal(error, goThere) {
  const title = inputOf(error.field, state.request)?.title;
  const missing = title && error.reason.startsWith("is missing");
  const text = missing ? `Enter: ${title}.` : title ? `${title}: ${error.reason}` : error.message;
  fill(
    box,
    h(
      "section",
      { class: missing ? "panel" : "panel problem" },
      h("h2", {}, missing ? "The application is not complete yet" : "This request cannot be answered"),
      h("p", {}, text),
      h("div", { class: "settings" }, goThere && button("Go to the field", goThere), !missing && undoing()),
    ),
  );
}

export function showConflict(conflict) {
  const { choices, rules, nearest, fixes, remedies } = conflict;
  const clashing = choices.map(({ feature, value }) => named(feature, value)).join(" and ");
  const changes = Object.entries(nearest ?? {}).map(([name, value]) => named(name, value));
  const releases = choices
    .filter(({ feature }) => chosenValues(state.request, feature).length)
    .map(({ feature }) => action(`Leave ${inSentence(featureTitle(feature))} open`, () => choose({ [feature]: [] })));
  const lower = Object.keys(conflict.at_lower_status).map((accept) =>
    action(`Show those that are ${words(accept)}`, () => change({ accept })),
  );
  const smallest = changes.length > 0 && `Smallest change: ${changes.join(", ")}`;
  // Nothing fails then, so the manual's remedies would send the user the wrong way.
  const lacking = conflict.nearest_miss?.status === "unverified";
  const lead = ["The catalog has none.", "None meets this rule:"][rules.length] ?? "None meets these rules together:";
  fill(
    box,
    h(
      "section",
      { class: "panel problem" },
      h("h2", {}, clashing ? `No configuration with ${clashing}` : "No configuration"),
      h("p", {}, lacking ? "A figure is missing, so none can be shown to pass:" : lead),
      list(rules.map(advice)),
      h(
        "div",
        { class: "settings" },
        smallest && action(smallest, () => choose(nearest), { class: "primary" }),
        lower,
        releases,
        undoing(),
      ),
      fixes.map(fix),
      conflict.nearest_miss && nearestMiss(conflict.nearest_miss),
      !lacking && remedies.length > 0 && h("p", {}, h("b", {}, "What may help: "), `${remedies.join("; ")}.`),
    ),
  );
}

function fix({ feature, values }) {
  const chip = (value) =>
    action(valueText(value, features.get(feature).unit), () => choose({ [feature]: value }), { class: "chip" });
  const more = values.length > FIXES_SHOWN && h("span", { class: "soft" }, `and ${values.length - FIXES_SHOWN} more`);
  const lead = h("span", {}, `It works with ${inSentence(featureTitle(feature))}`);
  return h("div", { class: "chips" }, lead, values.slice(0, FIXES_SHOWN).map(chip), more);
}

function nearestMiss({ configuration, checks }) {
  const main = Object.entries(configuration).filter(([name]) => features.get(name).shown);
  const said = ({ message, title, source }) => advice({ message: message || `${title}: rests on an estimate`, source });
  return [
    h("h3", {}, `Nearest miss: ${main.map(([name, value]) => valueText(value, features.get(name).unit)).join(" · ")}`),
    list(checks.map(said)),
    h(
      "p",
      {},
      button("Show its calculation", () => showCalculation(configuration), { class: "link" }),
    ),
  ];
}
