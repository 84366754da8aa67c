// The result panel: its summary, and what the rows rest on.

import { basis, unusedKeys } from "./basis.js";
import { byId, fill, h, option } from "./dom.js";
import { badge, counted, inSentence, whole, words } from "./format.js";
import { linked } from "./keys.js";
import { showPlot } from "./plot.js";
import { featureTitle, product } from "./product.js";
import { measuresFor } from "./rows.js";
import { change, state } from "./state.js";
import { showTable } from "./table.js";

const UNSIZED = "No application is given, so only compatibility is checked. Nothing says that a brake holds a load.";

byId("supply-setting").hidden = product.foreign;
byId("supply").addEventListener("change", ({ target }) => change({ supply: target.checked }));
byId("gears").addEventListener("change", ({ target }) => change({ gears: target.checked }));
byId("measure").addEventListener("change", ({ target }) => change({ measure: target.value }));

let shown = null;

export function hideResults() {
  shown = null;
  byId("results").hidden = true;
}

export function showResults(found = shown) {
  if (!(shown = found)) return;
  byId("results").hidden = false;
  byId("supply").checked = state.supply;
  byId("gears").checked = state.gears;
  byId("gears-setting").hidden = !found.picksGear;
  const names = found.differing.map((name) => inSentence(featureTitle(name))).join(", ");
  const each = found.picksGear && !state.gears ? "with its smallest gear unit" : "at its best in all that is left open";
  const partial = `Only ${whole(found.rows.length)} of them are listed, sorted and plotted; choose more to see all.`;
  fill(
    byId("summary"),
    h(
      "p",
      { class: "total" },
      h("b", {}, counted(found.count, "result")),
      Object.entries(found.by_status).map(([status, count]) => badge(status, count)),
      !product.foreign && h("span", { class: "soft" }, `by ${names}, each ${each}`),
    ),
    found.count > found.rows.length && h("p", { class: "caution" }, partial),
    found.notes.map((note) => h("p", { class: "caution" }, linked(note))),
    unusedKeys(found),
    !product.foreign && !state.request.application && h("p", { class: "caution" }, UNSIZED),
  );
  byId("trade-off").hidden = product.foreign;
  fill(
    byId("measure"),
    measuresFor(state.request).map((key) => option(key, words(key) || "nothing")),
  );
  byId("measure").value = found.measure;
  byId("plot").hidden = byId("legend").hidden = !found.measure;
  if (found.measure) showPlot(found);
  showTable(found);
  fill(byId("basis"), basis(found));
}
