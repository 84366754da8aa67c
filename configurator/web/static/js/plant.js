// Takes an axis list and the settings for its plan, and has it planned.

import { ask, newestOnly } from "./api.js";
import { button, byId, download, fill, h, onFile, option } from "./dom.js";
import { bill } from "./plant-bill.js";
import { product } from "./product.js";
import { state } from "./state.js";

const run = newestOnly();
const answer = h("div", { id: "plant-answer", "aria-live": "polite" });
const select = (id, ...options) => h("select", { id, onchange: () => showPlant() }, options);
const measure = select("plant-measure", ...["size", "cost", "mass"].map((name) => option(name)));
const oversize = select("plant-oversize", option("", "no limit"), ...[0, 1, 2, 3].map((count) => option(count)));
// Without a limit, the fewest variants give small axes very large motors.
oversize.value = 1;

// The files, each with its name and its content in Base64, and the settings of the plan that is on show.
const files = { axes: null, stock: null };
let plannedWith = null;

const settings = () => ({
  axes_base64: files.axes.content,
  stock_base64: files.stock?.content,
  max_oversize: oversize.value === "" ? null : Number(oversize.value),
  accept: state.accept,
});
const settingsKey = () => JSON.stringify([settings(), measure.value]);

const refuse = (message) => fill(answer, h("p", { class: "panel problem", role: "alert" }, message));

/** Without a `count`, the plan has the fewest variants and brings the front. With one, it is that point of `front`. */
function plan(count, front) {
  plannedWith = settingsKey();
  const figure = measure.value;
  const goal = front ? { minimize: [figure], max_variants: count } : { minimize: ["variants", figure], pareto: true };
  function stop() {
    run();
    fill(answer, h("p", { class: "panel" }, "Stopped. ", button("Plan again", () => plan())));
  }
  fill(answer, h("p", { class: "panel soft", role: "status" }, "Planning… ", button("Stop", stop)));
  run(
    (signal) => ask("internal/plant", { ...settings(), ...goal }, signal),
    (result) => {
      const points = front ?? result.pareto;
      fill(answer, bill(result, points, figure, (picked) => plan(picked, points)));
    },
    (error) => refuse(error.message.replace(/^the axis list/, () => files.axes.name)),
  );
}

export function showPlant() {
  if (files.axes && plannedWith !== settingsKey()) plan();
}

function take(kind, file) {
  if (file.size > product.largest_file) {
    run();
    return refuse(`${file.name} is past the limit of ${product.largest_file / 1e6} MB; use configurator plant.`);
  }
  const reader = new FileReader();
  reader.onerror = () => refuse(`${file.name} cannot be read.`);
  reader.onload = () => hold(kind, { name: file.name, content: reader.result.split("base64,")[1] ?? "" });
  reader.readAsDataURL(file);
}

function hold(kind, file) {
  files[kind] = file;
  byId(`plant-${kind}-name`).textContent = file?.name ?? "";
  byId("plant-no-stock").hidden = !files.stock;
  if (files.axes) plan();
}

function chooser(kind, text, attributes) {
  const input = h("input", { type: "file", id: `plant-${kind}`, hidden: true });
  onFile(input, (file) => take(kind, file));
  return [button(text, () => input.click(), attributes), input, h("span", { id: `plant-${kind}-name`, class: "soft" })];
}

const example = new File([product.plant_example], "plant.csv");

fill(
  byId("plant"),
  h(
    "section",
    { class: "panel", "aria-labelledby": "plant-title" },
    h("h2", { id: "plant-title" }, "Plan a plant with few drive variants"),
    h(
      "div",
      { id: "plant-drop" },
      h("span", {}, "Drop an axis list here: CSV, Excel or YAML, with one axis a row"),
      chooser("axes", "Choose an axis list", { class: "primary" }),
      button("Try a made-up plant", () => take("axes", example), { class: "link" }),
      button("Download it as a template", () => download(example, example.name), { class: "link" }),
    ),
    h(
      "p",
      { class: "soft" },
      "The headers are name, quantity and the keys of a request, such as machine, mass [kg], speed [m/s], ",
      "drum_diameter [mm] and ratio. To have the gear unit picked, write auto in a column gear.",
    ),
    h(
      "div",
      { class: "settings" },
      h("label", {}, "Fewest variants, then least ", measure),
      h("label", {}, "Most oversize in frame sizes ", oversize),
      h("label", {}, "Lowest status ", h("select", { class: "accept" })),
      chooser("stock", "Choose a stock list"),
      button("Plan without stock", () => hold("stock", null), { id: "plant-no-stock", class: "link", hidden: true }),
    ),
  ),
  answer,
);

// It comes before the listener that takes any dropped file for an order file.
addEventListener(
  "drop",
  (event) => {
    if (byId("plant").hidden || !event.dataTransfer.files.length) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    take("axes", event.dataTransfer.files[0]);
  },
  { capture: true },
);
