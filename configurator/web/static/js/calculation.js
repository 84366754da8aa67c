// The calculation of one configuration. It is the report itself, so what is seen is what is filed.

import { newestOnly, post } from "./api.js";
import { choose } from "./choose.js";
import { byId, download, fill, h } from "./dom.js";
import { product } from "./product.js";
import { ofRow } from "./request.js";
import { state } from "./state.js";

const dialog = byId("calculation");
const load = newestOnly();

let configuration = null;
let report = null;

function setReport(blob) {
  if (report) URL.revokeObjectURL(report.url);
  report = blob && { blob, url: URL.createObjectURL(blob) };
  byId("print").disabled = byId("download").disabled = !report;
}

/** Shows the report of a row of the results. */
export function showCalculation(values) {
  showReport(ofRow(state.request, values), values);
  byId("take").hidden = false;
  byId("compare-this").hidden = !state.request.application || product.foreign;
}

/** `body` has the request, and `values` the configuration that names the file. */
export function showReport(body, values) {
  configuration = values;
  byId("take").hidden = byId("compare-this").hidden = true;
  setReport(null);
  fill(byId("report"), h("p", { class: "soft", role: "status" }, "Calculating…"));
  dialog.showModal();
  load(
    async (signal) => (await post("internal/report", body, signal)).blob(),
    (blob) => {
      setReport(blob);
      const sandbox = "allow-same-origin allow-modals";
      fill(byId("report"), h("iframe", { title: "Calculation report", sandbox, src: report.url, onload: adopt }));
    },
    (error) => fill(byId("report"), h("p", { class: "error", role: "alert" }, error.message)),
  );
}

/** Escape must close the dialog from inside the frame too, and its links must add no steps to the undo history. */
function adopt({ target: { contentDocument: inner } }) {
  inner.addEventListener("keydown", (event) => event.key === "Escape" && dialog.close());
  for (const link of inner.links) {
    link.addEventListener("click", (event) => {
      event.preventDefault();
      inner.querySelector(link.hash).scrollIntoView();
    });
  }
}

export const closeCalculation = () => dialog.close();

dialog.addEventListener("close", () => dialog.open || load());
byId("print").addEventListener("click", () => dialog.querySelector("iframe").contentWindow.print());
byId("download").addEventListener("click", () => {
  const name = ["calculation", ...Object.values(configuration).slice(0, 3)].join("-");
  download(report.blob, `${name.replace(/[^\w.-]+/g, "_")}.html`);
});

function take(view) {
  // Cut-off and load range follow from the rest, and would only be in the way of the next change.
  const main = product.features.filter(({ name, shown }) => shown && name in configuration);
  choose(Object.fromEntries(main.map(({ name }) => [name, configuration[name]])), { view });
  dialog.close();
  byId("features-title").focus();
}

byId("take").addEventListener("click", () => take("configure"));
byId("compare-this").addEventListener("click", () => take("compare"));
