// The request as a file: examples, opening, saving, and editing its text.

import { post, send } from "./api.js";
import { byId, download, fill, h, notify, onFile, option } from "./dom.js";
import { words } from "./format.js";
import { product } from "./product.js";
import { forSolver } from "./request.js";
import { change, state } from "./state.js";

export async function open(content, view = "configure") {
  const request = await (await send("internal/open", content, "application/yaml")).json();
  change({ request, view });
}

const asText = async () => (await post("internal/save", { request: forSolver(state.request) })).text();

/** The server names the line of an error as `body:7`. */
const located = (error) => error.message.replace(/^body:(\d+)/, "Line $1").replace(/\bbody: /g, "");

const examples = byId("example");
examples.hidden = !product.examples.length;
fill(
  examples,
  option("", "Load an example"),
  product.examples.map(({ name, about }) => h("option", { value: name, title: about }, words(name))),
);
examples.addEventListener("change", () => {
  const example = product.examples.find(({ name }) => name === examples.value);
  if (example) open(example.text).catch((error) => notify(error.message));
});
// It keeps its value while it has the focus, so that the arrow keys can go on to the next example.
examples.addEventListener("blur", () => (examples.value = ""));

byId("open").addEventListener("click", () => byId("request-file").click());
onFile(byId("request-file"), (file) => open(file).catch((error) => notify(`${file.name}: ${located(error)}`)));

byId("save").addEventListener("click", () => {
  const accept = state.accept === "provisional" ? "" : ` --accept ${state.accept}`;
  const save = (text) => download(new Blob([`# configurator find request.yaml${accept}\n`, text]), "request.yaml");
  asText().then(save, (error) => notify(error.message));
});

byId("edit").addEventListener("click", () => {
  function edit(text) {
    byId("request-text").value = text.trim() === "{}" ? "" : text;
    byId("editor-error").textContent = "";
    byId("editor").showModal();
  }
  asText().then(edit, (error) => notify(error.message));
});

byId("apply").addEventListener("click", () =>
  open(byId("request-text").value).then(
    () => byId("editor").close(),
    (error) => (byId("editor-error").textContent = located(error)),
  ),
);
