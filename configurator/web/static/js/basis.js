// What a result leaves out, and what it takes for granted.

import { h, list } from "./dom.js";
import { inSentence, valueText } from "./format.js";
import { linked } from "./keys.js";
import { features, featureTitle, inputOf, product } from "./product.js";
import { state } from "./state.js";

export const unusedKeys = ({ unused = [] }) =>
  unused.length > 0 &&
  h(
    "p",
    { class: "caution unused" },
    h("b", {}, "Stated, but unused by any check or figure here: "),
    unused.map((key, k) => [k > 0 && ", ", linked(`\`${key}\``)]),
  );

export function basis({ not_checked, skipped = [], defaults }) {
  const used = Object.entries(defaults).map(([key, value]) => {
    const input = inputOf(key, state.request);
    const unit = input ? input.units[0] : features.get(key)?.unit;
    return `${inSentence(input?.title ?? featureTitle(key))}: ${valueText(value, unit)}`;
  });
  const unchecked = not_checked ?? skipped.map((id) => `Not checked: whether ${inSentence(product.checks[id] ?? id)}`);
  return [
    list([...new Set(unchecked)].map(linked)),
    used.length > 0 && h("p", {}, h("b", {}, "Defaults used:"), ` ${used.join(" · ")}`),
  ];
}
