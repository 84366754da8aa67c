// The application form.

import { changeMachine } from "./choose.js";
import { byId, fill, h, option } from "./dom.js";
import { field, markError } from "./field.js";
import { groupsFor } from "./form-groups.js";
import { figure, valueText, words } from "./format.js";
import { furtherKeys } from "./further.js";
import { features, keyOf, machineOf, product } from "./product.js";
import { figureOf, LISTS, withMachine } from "./request.js";
import { state } from "./state.js";
import { entriesOf, variantsForm } from "./variants.js";

const machines = h(
  "select",
  { id: "machine", onchange: () => changeMachine(withMachine(state.request, machines.value)) },
  option("", "None: check compatibility only"),
  option("shaft", "Figures at the output shaft"),
  product.machines.map(({ name, title }) => option(name, title)),
);
const invitation = h(
  "p",
  { id: "invitation", class: "soft" },
  "Pick your machine, or load an example, to find the brakes that hold and stop its load. ",
  "Features can be chosen in any order, before or after.",
);
const groupsBox = h("div");
const shaft = h("div", { id: "shaft", class: "soft" });
const further = h("div", { id: "further" });
const gearTypes = h(
  "datalist",
  { id: "gear-types" },
  option("auto"),
  features.get("gear_type")?.values.map((value) => option(value)),
);
fill(byId("figures"), h("label", { for: "machine" }, "Machine"), machines, invitation, groupsBox, further, gearTypes);

let drawnFor = null;
let groups = [];
const fields = () => groups.flatMap((group) => [...group.fields, ...(group.variants?.fields() ?? [])]);

function drawGroup(group) {
  const made = group.inputs.map((input) => field(input));
  const variants = group.list && variantsForm(group.list);
  const about = group.about && h("p", { class: "soft" }, group.about);
  const body = [about, made.map(({ element }) => element), group.derived && shaft, variants?.element];
  const element = h("details", { open: !group.folded }, h("summary", {}, group.title), body);
  return { ...group, fields: made, variants, element };
}

export function showForm() {
  const { request } = state;
  machines.value = machineOf(request)?.name ?? (request.application ? "shaft" : "");
  invitation.hidden = Boolean(machines.value);
  if (drawnFor !== machines.value) {
    drawnFor = machines.value;
    groups = groupsFor(request).map(drawGroup);
    fill(
      groupsBox,
      groups.map(({ element }) => element),
    );
  }
  for (const group of groups) {
    // A figure that counts must not be out of sight when it arrives.
    const places = [...group.inputs, ...(group.list ? [LISTS[group.list]] : [])];
    const filled = places.some((place) => figureOf(request, place) !== undefined);
    group.element.open ||= filled && !group.filled;
    group.filled = filled;
    group.fields.forEach((each) => each.show(request));
    group.variants?.show(request);
  }
  const lists = groups.filter(({ list }) => list && entriesOf(request, list)).map(({ list }) => keyOf(LISTS[list]));
  const drawn = ["choose", ...lists, ...groups.flatMap((group) => group.inputs.map(keyOf))];
  fill(further, furtherKeys(request, drawn, "Also in the request; see “Edit as text”"));
}

/** The figures that the machine gives at the output shaft, so that a wrong unit shows at once. */
export function showShaft(derived) {
  const rounded = (value) => (typeof value === "number" ? Number(figure(value)) : value);
  const text = ({ key, value, unit }) => h("span", {}, `${words(key)} `, h("b", {}, valueText(rounded(value), unit)));
  const cases = [...new Set(derived.map((each) => each.case))];
  const isCommon = ({ key, value }) =>
    derived.filter((other) => other.key === key && other.value === value).length === cases.length;
  const line = (title, figures) =>
    figures.length > 0 &&
    h(
      "p",
      {},
      `${title}:`,
      figures.map((each) => [" ", text(each)]),
    );
  const of = (name, common) => derived.filter((each) => each.case === name && isCommon(each) === common);
  fill(
    shaft,
    line("At the output shaft", of(cases[0], true)),
    cases.map((name) => line(name, of(name, false))),
  );
}

export const showError = (error) => markError(fields(), error);
