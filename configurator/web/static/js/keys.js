// Messages name the keys of a request file. On the page, each such key leads to its field.

import { button, byId, h } from "./dom.js";
import { cited } from "./format.js";
import { inputOf, machineOf } from "./product.js";
import { change, state } from "./state.js";

const KEY = /(`[^`]+`|\b[a-z]+[._]\w+)/;

function goTo(key) {
  const short = state.view === "start" && byId(`start-${key}`);
  if (!short) change({ view: "configure" });
  const control = short || byId(`field-${key}`);
  control.closest("details")?.setAttribute("open", "");
  control.focus();
  control.scrollIntoView({ block: "center" });
}

function link(word) {
  const { request } = state;
  const key = word.replaceAll("`", "");
  const input = request.application && inputOf(key, request);
  const derived = input?.section === "application" && machineOf(request)?.derives.includes(input.name);
  if (!input || derived) return key === word ? word : h("code", {}, key);
  return button(h("code", {}, key), () => goTo(key), { class: "link key", title: `Go to “${input.title}”` });
}

export const linked = (message) => message.split(KEY).map((part, k) => (k % 2 ? link(part) : part));

export const advice = ({ message, source }) => cited({ message: linked(message), source });
