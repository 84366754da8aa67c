// Makes choices, and says what becomes of a figure that describes one motor or brake.

import { notify } from "./dom.js";
import { product } from "./product.js";
import { hasFigure, ownerOf, withChoices } from "./request.js";
import { change, state } from "./state.js";

export function choose(changes) {
  const before = state.request;
  const request = withChoices(before, changes);
  function fate(input) {
    const [was, is] = [ownerOf(before, input), ownerOf(request, input)];
    if (was === is || !hasFigure(before, input)) return [];
    return was === undefined
      ? `“${input.title}” now counts as the figure of ${is}; make sure that it is.`
      : `“${input.title}” was given for ${was}, and is cleared.`;
  }
  change({ request });
  const said = product.inputs.flatMap(fate);
  if (said.length) notify(said.join(" "));
}
