// Starts the page, and shows the view that the state asks for.

import { leaveCompare, showCompare } from "./compare.js";
import { leaveConfigure, showConfigure } from "./configure.js";
import { byId, fill, notify, option } from "./dom.js";
import "./files.js";
import { ACCEPTABLE, words } from "./format.js";
import { showOrders } from "./orders.js";
import { showPlant } from "./plant.js";
import { product } from "./product.js";
import { leaveStart, showStart } from "./start.js";
import { canRedo, canUndo, change, onChange, redo, startOver, state, undo } from "./state.js";

const all = (selector) => [...document.querySelectorAll(selector)];

const VIEWS = {
  start: { show: showStart, leave: leaveStart, absent: !product.machines.length },
  configure: { show: showConfigure, leave: leaveConfigure },
  compare: { show: showCompare, leave: leaveCompare, absent: !product.inputs.some(({ name }) => name === "edition") },
  orders: { show: showOrders },
  plant: { show: showPlant, absent: product.foreign },
};

function show(typing) {
  const view = Object.hasOwn(VIEWS, state.view) && !VIEWS[state.view].absent ? state.view : "configure";
  for (const tab of all("[data-view]")) {
    const name = tab.dataset.view;
    tab.setAttribute("aria-current", name === view);
    tab.hidden = Boolean(VIEWS[name].absent);
    byId(name).hidden = name !== view;
    if (name !== view) VIEWS[name].leave?.();
  }
  all(".accept").forEach((select) => (select.value = state.accept));
  // They stay focusable, so that the keyboard does not lose its place at the end of the history.
  byId("undo").setAttribute("aria-disabled", !canUndo());
  byId("redo").setAttribute("aria-disabled", !canRedo());
  VIEWS[view].show(typing);
}

if (product.foreign) document.title = byId("name").textContent = "Configurator";
byId("application").hidden = !product.inputs.length;
byId("version").textContent = `configurator ${product.version} · catalog ${product.catalog}`;

for (const select of all(".accept")) {
  fill(
    select,
    ACCEPTABLE.map((status) => option(status, words(status))),
  );
  select.addEventListener("change", () => change({ accept: select.value }));
}
for (const link of all("[data-view], [data-go]")) {
  link.addEventListener("click", () => change({ view: link.dataset.view ?? link.dataset.go }));
}
all("dialog .close").forEach((closer) => closer.addEventListener("click", () => closer.closest("dialog").close()));
byId("undo").addEventListener("click", undo);
byId("redo").addEventListener("click", redo);
byId("reset").addEventListener("click", () => {
  notify();
  startOver();
});
byId("skip").addEventListener("click", () => byId("features-title").focus());
addEventListener("keydown", (event) => {
  // Text fields have their own undo.
  if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "z") return;
  if (event.target.closest("input:not([type=checkbox]), textarea, dialog")) return;
  event.preventDefault();
  (event.shiftKey ? redo : undo)();
});

onChange(show);
show(false);
