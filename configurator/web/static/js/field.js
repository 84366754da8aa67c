// One field of the application form: a figure with its unit, a text, or a list to pick from.

import { h, option } from "./dom.js";
import { unitText, valueText } from "./format.js";
import { keyOf } from "./product.js";
import { figureOf, ownerOf, withChoices, withFigure } from "./request.js";
import { change, state } from "./state.js";

// A space belongs to the number in `1 500 kg`, and not in `60 1/h`.
const NUMBER = /^[-+]?(?:[\d.,'’]| (?=\d{3}))*\d\.?(?:e[-+]?\d+)?/i;

function split(text) {
  const number = text.match(NUMBER)?.[0] ?? "";
  return [number, text.slice(number.length).trim()];
}

function store(input, value, typed) {
  if (input.place) return change({ request: input.place.write(state.request, value) }, typed ? input.place.id : null);
  // A newly typed ratio replaces the one that was picked from the catalog.
  const request = keyOf(input) === "gear.ratio" ? withChoices(state.request, { ratio: undefined }) : state.request;
  change({ request: withFigure(request, input, value) }, typed ? keyOf(input) : null);
}

function picked(input, attributes) {
  const select = h("select", { ...attributes, onchange: () => store(input, select.value, false) });
  function show(text) {
    const value = String(text || (input.default ?? ""));
    // A value that the list lacks must not look like one that it has.
    const values = new Set([...input.choices.map(String), value]);
    select.replaceChildren(...[...values].map((each) => option(each, input.labels?.[each] ?? each)));
    select.value = value;
  }
  return { control: select, parts: [select], show };
}

function typed(input, attributes) {
  const fallback = input.default === null ? "" : `${input.default} (${input.assumed ? "assumed" : "default"})`;
  const box = h("input", { ...attributes, placeholder: input.hint ?? fallback, list: input.list, autocomplete: "off" });
  const units = h("select", { "aria-label": `Unit of: ${input.title}`, class: "unit" });
  units.append(...input.units.map((unit) => option(unit, unitText(unit))));
  const isBare = () => split(box.value.trim())[1] === "";
  const text = () => (box.value.trim() && isBare() ? `${box.value.trim()} ${units.value}` : box.value).trim();
  // A unit that is typed counts, so the list must not show another.
  const showUnits = () => units.classList.toggle("overruled", !isBare());
  function show(stored) {
    const [number, unit] = split(stored);
    const listed = number && input.units.includes(unit || input.units[0]);
    box.value = listed ? number : stored;
    if (listed) units.value = unit || input.units[0];
    showUnits();
  }
  box.addEventListener("input", () => {
    showUnits();
    store(input, text(), true);
  });
  box.addEventListener("change", () => show(text()));
  units.addEventListener("change", () => store(input, text(), false));
  const beside =
    input.units.length > 1 ? units : input.units.map((unit) => h("span", { class: "unit" }, unitText(unit)));
  return { control: box, parts: [box, beside], show: (stored) => stored !== text() && show(stored) };
}

/** An input with a `place` is read and written there, as in a load case, and not under its own key. */
export function field(input, prefix = "field") {
  const id = `${prefix}-${input.place?.id ?? keyOf(input)}`;
  const message = h("p", { class: "error", id: `${id}-error` });
  const attributes = { id, "data-key": id, "aria-describedby": message.id, "aria-required": input.required };
  const { control, parts, show } = (input.choices.length ? picked : typed)(input, attributes);
  const label = h("label", { for: id }, input.title, input.required && h("span", { "aria-hidden": true }, "\u00a0*"));
  return {
    key: input.place?.key ?? keyOf(input),
    control,
    element: h("div", { class: "field" }, label, h("div", { class: "entry" }, parts), message),
    show(request) {
      show(valueText((input.place ? input.place.read(request) : figureOf(request, input)) ?? ""));
      const owner = ownerOf(request, input);
      if (input.describes && !input.place)
        control.placeholder = owner ? `of ${owner}` : `of one ${input.describes.replace("_", " ")}`;
    },
    complain(text) {
      message.textContent = text;
      control.setAttribute("aria-invalid", text !== "");
    },
  };
}

/** Marks the field that an error names, and returns a way to go there. Without an error, the marks are cleared. */
export function markError(fields, error) {
  // The server does not say in which load case a key is wrong, but it quotes the value.
  const named = fields.filter(({ key }) => key === error?.field);
  const wrong =
    named.find(({ control }) => error.reason.includes(`'${control.value}`)) ?? (named.length === 1 && named[0]);
  const reason = error?.reason?.startsWith("is missing") ? "Needed" : error?.reason;
  fields.forEach((each) => each.complain(each === wrong ? reason : ""));
  if (!wrong) return null;
  wrong.element.closest("details")?.setAttribute("open", "");
  return () => wrong.control.focus();
}
