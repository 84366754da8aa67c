// Builds elements. Text only ever goes in as text nodes, so nothing that a user typed can become markup.

export const byId = (id) => document.getElementById(id);

const present = (children) => children.flat(Infinity).filter((child) => child || child === 0);

function fitted(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (name.startsWith("aria-") ? value != null : value != null && value !== false) {
      element.setAttribute(name, value);
    }
  }
  element.append(...present(children));
  return element;
}

export const h = (tag, attributes = {}, ...children) => fitted(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  fitted(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

export const button = (text, onclick, attributes = {}) => h("button", { type: "button", onclick, ...attributes }, text);

export const option = (value, text = value) => h("option", { value }, text);

export const list = (items) =>
  items.length > 0 &&
  h(
    "ul",
    {},
    items.map((item) => h("li", {}, item)),
  );

/** Replaces the children. Focus returns to the element with the same `data-key`, so the keyboard keeps its place. */
export function fill(parent, ...children) {
  const key = parent.contains(document.activeElement) && document.activeElement.dataset.key;
  parent.replaceChildren(...present(children));
  if (key) focusKey(parent, key);
}

export function focusKey(parent, key) {
  parent.querySelector(`[data-key="${CSS.escape(key)}"]`)?.focus({ preventScroll: true });
}

export function download(blob, name) {
  const href = URL.createObjectURL(blob);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Calls `use` with each file that is picked, also with the same one twice. */
export function onFile(input, use) {
  input.addEventListener("change", () => {
    const [file] = input.files;
    if (file) use(file);
    input.value = "";
  });
}

/** A message above the page; none clears it. */
export function notify(text) {
  fill(
    byId("notice"),
    text &&
      h(
        "p",
        {},
        text,
        button("Dismiss", () => notify(), { class: "link" }),
      ),
  );
}
