// Says why a value is ruled out, with the section of the manual.

import { ask, remaining } from "./api.js";
import { fill, h, list } from "./dom.js";
import { briefly, cited, inSentence, valueText, words } from "./format.js";
import { features, featureTitle } from "./product.js";
import { forSolver, withChoices } from "./request.js";
import { state } from "./state.js";

const HINT = "Point at a value that is ruled out to see why. If you pick it, you are offered the smallest change.";
const PAUSE_MS = 150;

export const why = h("div", { id: "why", role: "status" });

let wanted = null;
// A reason costs the server a search, so a pointer that sweeps over many values asks for one at a time.
let queue = Promise.resolve();

/** Without arguments, shows the hint. */
export function explain(name, value) {
  const mine = (wanted = {});
  if (name === undefined) return fill(why, h("p", { class: "soft" }, HINT));
  const subject = h("b", {}, valueText(value, features.get(name).unit));
  fill(why, h("p", {}, subject, " is ruled out. Finding the reason…"));
  const request = forSolver(withChoices(state.request, { [name]: value }));
  async function answer() {
    if (wanted !== mine) return;
    const said = await solved(request, state.accept).then(
      ({ conflict }) => reasons(subject, name, conflict),
      (error) => h("p", {}, subject, `: ${error.message}`),
    );
    if (wanted === mine) fill(why, said);
  }
  setTimeout(() => (queue = queue.then(answer)), PAUSE_MS);
}

const solved = async (request, accept) =>
  (await remaining(request, accept)) ?? ask("api/find", { request, accept, limit: 0 });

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
