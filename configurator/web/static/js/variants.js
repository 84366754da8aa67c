// The form for load cases, the stops of a cycle or further moves. Each entry has a field for each figure that it changes.

import { button, fill, focusKey, h, option } from "./dom.js";
import { field } from "./field.js";
import { text } from "./form-groups.js";
import { valueText, words } from "./format.js";
import { keyOf, machineOf, product } from "./product.js";
import { figureOf, LISTS, withFigure } from "./request.js";
import { change, isMapping, state } from "./state.js";

const NOUNS = { moves: "move", load_cases: "load case", cycle: "stop" };
const NAME = text({ name: "name", title: "Name" });
const OF_A_STOP = [
  text({ name: "direction", title: "Direction", choices: ["", "up", "down", "level"], labels: { "": "each" } }),
  text({ name: "times", title: "Times in a cycle", default: 1 }),
];

/** Null if a link holds the list in another shape, which the page then shows as text. */
export function entriesOf(request, list) {
  const entries = figureOf(request, LISTS[list]) ?? [];
  return Array.isArray(entries) && entries.every(isMapping) ? entries : null;
}

const withEntries = (request, list, entries) => withFigure(request, LISTS[list], entries.length ? entries : undefined);

/** The figures that an entry can change, by the part of the form that has them. */
function changeable(request) {
  const machine = machineOf(request);
  const of = (wanted) => product.inputs.filter(({ section }) => section === wanted);
  const application = of("application").filter(({ name }) => !machine?.derives.includes(name));
  return { Machine: machine?.inputs ?? [], Application: application, Motion: of(product.motion) };
}

export function variantsForm(list) {
  const noun = NOUNS[list];
  const always = [NAME, ...(list === "cycle" ? OF_A_STOP : [])];
  const element = h("div");
  let drawnFor = null;
  let fields = [];

  const edited = (request, k, edit) =>
    withEntries(
      request,
      list,
      entriesOf(request, list).flatMap((entry, at) => (at === k ? edit(entry) : entry)),
    );

  function placed(input, k) {
    const isOwn = always.includes(input);
    const write = (request, value) =>
      edited(request, k, (entry) => {
        // An emptied figure keeps its key, and so its field. The server reads it as not given.
        const { [input.name]: _, ...others } = entry;
        return value === "" && isOwn ? others : { ...entry, [input.name]: value };
      });
    const read = (request) => entriesOf(request, list)[k][input.name];
    const place = { id: `${list}.${k + 1}.${input.name}`, key: `${keyOf(LISTS[list])}.${input.name}`, read, write };
    return { ...input, place, required: false, hint: isOwn ? undefined : "unchanged" };
  }

  function entryForm(entry, k) {
    const offered = changeable(state.request);
    const known = Object.values(offered).flat();
    const names = Object.keys(entry).filter((name) => !always.some((input) => input.name === name));
    const own = names.map((name) => known.find((input) => input.name === name) ?? text({ name, title: words(name) }));
    const made = [...always, ...own].map((input) => field(placed(input, k)));
    fields.push(...made);
    const title = `${noun} ${k + 1}`;
    function add({ target: { value: name } }) {
      const input = known.find((each) => each.name === name);
      const value = valueText(figureOf(state.request, input) ?? "");
      change({ request: edited(state.request, k, (old) => ({ ...old, [name]: value })) });
      focusKey(element, `field-${list}.${k + 1}.${name}`);
      document.activeElement.select?.();
    }
    const group = ([label, inputs]) => {
      const left = inputs.filter(({ name }) => !(name in entry));
      return (
        left.length > 0 &&
        h(
          "optgroup",
          { label },
          left.map((input) => option(input.name, input.title)),
        )
      );
    };
    const adding = { "aria-label": `Change a figure in ${title}`, onchange: add };
    function remove() {
      change({ request: edited(state.request, k, () => []) });
      focusKey(element, "add");
    }
    return h(
      "fieldset",
      { class: "variant" },
      h("legend", {}, title[0].toUpperCase() + title.slice(1)),
      made.map((each) => each.element),
      h(
        "div",
        { class: "settings" },
        h("select", adding, option("", "Change a figure…"), Object.entries(offered).map(group)),
        button("Remove", remove, { class: "link", "aria-label": `Remove ${title}` }),
      ),
    );
  }

  function append() {
    const entries = [...entriesOf(state.request, list), {}];
    change({ request: withEntries(state.request, list, entries) });
    focusKey(element, `field-${list}.${entries.length}.name`);
  }

  function show(request) {
    const entries = entriesOf(request, list);
    const isFigure = (name) => !always.some((input) => input.name === name);
    const shape = JSON.stringify(entries?.map((entry) => Object.keys(entry).filter(isFigure)) ?? null);
    if (shape !== drawnFor) {
      [drawnFor, fields] = [shape, []];
      const adder = h("p", { class: "onward" }, button(`Add a ${noun}`, append, { "data-key": "add" }));
      fill(element, entries && [entries.map(entryForm), adder]);
    }
    fields.forEach((each) => each.show(request));
  }

  return { element, show, fields: () => fields };
}
