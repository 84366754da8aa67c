// Takes pasted designations or an order file, and has them checked.

import { ask, newestOnly, post } from "./api.js";
import { byId, download, fill, h, notify, onFile } from "./dom.js";
import { features, product } from "./product.js";
import { withChoices } from "./request.js";
import { change, state } from "./state.js";
import { showVerdicts } from "./verdicts.js";

const [text, verdicts, fileName] = ["order-text", "verdicts", "order-name"].map(byId);
const FORMATS = fileName.textContent;
const run = newestOnly();

// The orders that are on show, and the settings that they were checked with.
let source = null;
let checkedWith = null;

function settings() {
  // Each line has its own motor and brake, but duty, design and site are the application's.
  const own = Object.keys(state.request.choose ?? {}).filter((name) => features.get(name)?.group !== "Use");
  const application = withChoices(state.request, Object.fromEntries(own.map((name) => [name, undefined])));
  const request = byId("against").checked && state.request.application ? application : {};
  return { request, accept: state.accept, column: byId("order-column").value.trim() || null };
}

function check(orders) {
  source = orders;
  fileName.textContent = source?.name ?? FORMATS;
  fill(verdicts, source && h("p", { class: "panel soft" }, "Checking…"));
  if (!source) return run();
  checkedWith = JSON.stringify(settings());
  const content = { ...source.content, ...settings() };
  const name = `${(source.name ?? "orders").replace(/\.\w+$/, "")}-checked`;
  const save = (table) =>
    post("api/validate", { ...content, table })
      .then(async (response) => download(await response.blob(), `${name}.${table}`))
      .catch((error) => notify(error.message));
  run(
    (signal) => ask("api/validate", content, signal),
    (result) => showVerdicts(result, Boolean(content.request.application), save),
    (error) => refuse(error.message),
  );
}

const refuse = (message) => fill(verdicts, h("p", { class: "panel problem" }, message));

function checkFile(file) {
  check(null);
  if (file.size > product.largest_file) {
    return refuse(`${file.name} is past the limit of ${product.largest_file / 1e6} MB; use configurator validate.`);
  }
  const reader = new FileReader();
  reader.onerror = () => refuse(`${file.name} cannot be read.`);
  reader.onload = () => {
    text.value = "";
    check({ name: file.name, content: { orders_base64: reader.result.split("base64,")[1] ?? "" } });
  };
  reader.readAsDataURL(file);
}

function checkText() {
  if (text.value.trim()) check({ content: { orders: text.value } });
  else if (source) check(source);
  else refuse("Paste designations or choose a file first.");
}

export function showOrders() {
  byId("against-setting").hidden = !state.request.application;
  if (source && checkedWith !== JSON.stringify(settings())) check(source);
}

byId("validate").addEventListener("click", checkText);
text.addEventListener("keydown", (event) => event.key === "Enter" && (event.ctrlKey || event.metaKey) && checkText());
// Verdicts must not stand under a text that they are not about.
text.addEventListener("input", () => check(null));
for (const id of ["against", "order-column"]) byId(id).addEventListener("change", showOrders);
byId("browse").addEventListener("click", () => byId("order-file").click());
onFile(byId("order-file"), checkFile);

const holdsFiles = (event) => event.dataTransfer.types.includes("Files");
addEventListener("dragover", (event) => holdsFiles(event) && event.preventDefault());
addEventListener("drop", (event) => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  change({ view: "orders" });
  checkFile(event.dataTransfer.files[0]);
});
