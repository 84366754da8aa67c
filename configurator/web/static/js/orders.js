// Takes pasted designations or an order file, and has them checked.

import { ask, newestOnly, post } from "./api.js";
import { button, byId, download, fill, h, notify, onFile } from "./dom.js";
import { features } from "./product.js";
import { withChoices } from "./request.js";
import { change, state } from "./state.js";
import { readFile } from "./upload.js";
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
  const [column, encoding] = ["order-column", "order-encoding"].map((id) => byId(id).value.trim() || null);
  return { request, accept: state.accept, column, encoding, strict: byId("strict").checked };
}

function check(orders) {
  source = orders;
  fileName.textContent = source?.name ?? FORMATS;
  fill(verdicts, source && h("p", { class: "panel soft" }, "Checking…"));
  if (!source) return run();
  checkedWith = JSON.stringify(settings());
  const content = { ...source.content, ...settings() };
  const name = `${(source.name ?? "orders").replace(/\.\w+$/, "")}-checked`;
  const save = (table) => saveCopy({ ...content, table }, `${name}.${table}`).catch((error) => notify(error.message));
  run(
    (signal) => ask("api/validate", content, signal),
    (result) => showVerdicts(result, Boolean(content.request.application), save),
    (error) => refuse(error.message.replace(/^the orders(.*?): orders:/, (_, at) => `${orders.name ?? "Text"}${at}:`)),
  );
}

/** What the copy cannot keep is said before it is saved. */
async function saveCopy(content, name) {
  const box = byId("not-kept");
  const response = await post("api/validate", content);
  const [copy, lost] = [await response.blob(), response.headers.get("X-Not-Kept")];
  function save() {
    fill(box);
    download(copy, name);
  }
  if (!lost) return save();
  fill(box, h("p", { class: "caution" }, `${decodeURIComponent(lost)}. `, button("Download anyway", save)));
}

const refuse = (message) => fill(verdicts, h("p", { class: "panel problem" }, message));

function checkFile(file) {
  check(null);
  function send(content) {
    text.value = "";
    check({ name: file.name, content: { orders_base64: content } });
  }
  run(
    () => readFile(file, "validate"),
    send,
    (error) => refuse(error.message),
  );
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
for (const id of ["against", "strict", "order-column", "order-encoding"]) {
  byId(id).addEventListener("change", showOrders);
}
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
