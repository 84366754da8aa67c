// What a request holds beyond the fields of a form. It counts, so it stays in view.

import { button, h } from "./dom.js";
import { words } from "./format.js";
import { keyOf, product } from "./product.js";
import { figureOf, withFigure } from "./request.js";
import { change, state } from "./state.js";

const SECTIONS = new Set(["choose", ...product.inputs.map(({ section }) => section)]);

/** `drawn` has the keys and the whole sections that the form shows itself. */
export function furtherKeys(request, drawn, title) {
  const known = new Set(["format", "application.machine", ...drawn]);
  const places = Object.entries(request)
    .filter(([key]) => !known.has(key))
    .flatMap(([key, part]) =>
      key && SECTIONS.has(key) ? Object.keys(part ?? {}).map((name) => ({ section: key, name })) : [{ name: key }],
    )
    .filter((place) => !known.has(keyOf(place)));
  const entry = (place) => {
    const remove = () => change({ request: withFigure(state.request, place, undefined) });
    const text = JSON.stringify(figureOf(request, place))
      .replace(/["[\]]/g, "")
      .replace(/[:,]/g, "$& ");
    const removal = button("Remove", remove, { class: "link", "aria-label": `Remove ${keyOf(place)}` });
    return h("p", {}, h("b", {}, words(keyOf(place))), ` ${text} `, removal);
  };
  return places.length > 0 && [h("h3", {}, title), places.map(entry)];
}
