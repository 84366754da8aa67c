// Makes choices and changes the machine, and says what becomes of the figures that no longer fit.

import { notify } from "./dom.js";
import { product } from "./product.js";
import { hasFigure, keysOf, ownerOf, withChoices } from "./request.js";
import { change, state } from "./state.js";

/** `more` is what else of the state changes in the same step. */
export function choose(changes, more = {}) {
  const before = state.request;
  const request = withChoices(before, changes);
  function fate(input) {
    const [was, is] = [ownerOf(before, input), ownerOf(request, input)];
    if (was === is || !hasFigure(before, input)) return [];
    return was === undefined
      ? `“${input.title}” now counts as the figure of ${is}; make sure that it is.`
      : `“${input.title}” was given for ${was}, and is cleared.`;
  }
  change({ request, ...more });
  const said = product.inputs.flatMap(fate);
  if (said.length) notify(said.join(" "));
}

/** Takes a request with another machine. */
export function changeMachine(request) {
  const kept = new Set(keysOf(request));
  const lost = keysOf(state.request).filter((key) => !kept.has(key) && key !== "application.machine");
  change({ request });
  notify(
    lost.length > 0 && `Removed, as they do not fit any more: ${[...new Set(lost)].join(", ")}. Undo restores them.`,
  );
}
