// Makes choices, and says so when a figure that belonged to the old choice is dropped.

import { notify } from "./dom.js";
import { product } from "./product.js";
import { figureOf, withChoices } from "./request.js";
import { change, state } from "./state.js";

export function choose(changes) {
  const request = withChoices(state.request, changes);
  const lost = (input) => figureOf(state.request, input) !== undefined && figureOf(request, input) === undefined;
  const dropped = product.inputs.filter(lost).map(({ title }) => `“${title}”`);
  change({ request });
  if (dropped.length) notify(`${dropped.join(" and ")} belonged to the earlier choice and is cleared.`);
}
