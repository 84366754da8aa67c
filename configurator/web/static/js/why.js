// Says why a value is ruled out, with the section of the manual.

import { ask, newestOnly, remaining } from "./api.js";
import { fill, h, list } from "./dom.js";
import { briefly, cited, inSentence, valueText, words } from "./format.js";
import { features, featureTitle } from "./product.js";
import { forSolver, withChoices } from "./request.js";
import { state } from "./state.js";

const HINT = "Point at a value that is ruled out to see why. If you pick it, you are offered the smallest change.";
const PAUSE_MS = 150;

export const why = h("div", { id: "why", role: "status" });

const load = newestOnly();

/** Without arguments, shows the hint. */
export function explain(name, value) {
  load();
  if (name === undefined) return fill(why, h("p", { class: "soft" }, HINT));
  const subject = h("b", {}, valueText(value, features.get(name).unit));
  fill(why, h("p", {}, subject, " is ruled out. Finding the reason…"));
  const request = forSolver(withChoices(state.request, { [name]: value }));
  load(
    (signal) => solved(request, state.accept, signal),
    ({ conflict }) => fill(why, reasons(subject, name, conflict)),
    (error) => fill(why, h("p", {}, subject, `: ${error.message}`)),
  );
}

/** A reason costs the server a search, so a pointer that only sweeps over a value asks for none. */
async function solved(request, accept, signal) {
  await new Promise((resume) => setTimeout(resume, PAUSE_MS));
  signal.throwIfAborted();
  return (await remaining(request, accept, signal)) ?? ask("api/find", { request, accept, limit: 0 }, signal);
}

function reasons(subject, name, conflict) {
  if (!conflict)
    return h("p", {}, subject, " lies outside the application's figures, and replaces them if you pick it.");
  const others = conflict.choices
    .filter(({ feature }) => feature !== name)
    .map(({ feature, value }) => `${inSentence(featureTitle(feature))} ${briefly(value)}`);
  const together = others.length ? ` with ${others.join(" and ")}` : "";
  const because = conflict.rules.length ? ", because this is not met:" : ": the catalog has no such combination.";
  const lower = Object.keys(conflict.at_lower_status).map(words).join(" or ");
  return [
    h("p", {}, subject, ` is ruled out${together}${because}`),
    list(conflict.rules.map(cited)),
    lower && h("p", {}, `It is possible at a lower status: ${lower}.`),
  ];
}
