// The application form.

import { button, byId, fill, h, option } from "./dom.js";
import { field } from "./field.js";
import { groupsFor } from "./form-groups.js";
import { figure, valueText, words } from "./format.js";
import { features, keyOf, machineOf, product } from "./product.js";
import { figureOf, withFigure, withMachine } from "./request.js";
import { change, state } from "./state.js";

const machines = h(
  "select",
  { id: "machine", onchange: () => change({ request: withMachine(state.request, machines.value) }) },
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
  features.get("gear_type")?.values.map((value) => option(value)),
);
fill(byId("figures"), h("label", { for: "machine" }, "Machine"), machines, invitation, groupsBox, further, gearTypes);

let drawnFor = null;
let groups = [];
const fields = () => groups.flatMap((group) => group.fields);

function drawGroup(group) {
  const made = group.inputs.map(field);
  const about = group.about && h("p", { class: "soft" }, group.about);
  const body = [about, made.map(({ element }) => element), group.derived && shaft];
  const element = h("details", { open: !group.folded }, h("summary", {}, group.title), body);
  return { ...group, fields: made, element };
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
    const filled = group.inputs.some((input) => figureOf(request, input) !== undefined);
    group.element.open ||= filled && !group.filled;
    group.filled = filled;
    group.fields.forEach((each) => each.show(request));
  }
  showFurther(request);
}

/** What a request file holds beyond the form's fields, such as load cases. */
function showFurther(request) {
  const drawn = new Set(["choose", "format", "application.machine", ...fields().map(({ key }) => key)]);
  const sections = new Set(product.inputs.map(({ section }) => section));
  const places = Object.entries(request)
    .flatMap(([key, part]) =>
      key && sections.has(key) ? Object.keys(part ?? {}).map((name) => ({ section: key, name })) : [{ name: key }],
    )
    .filter((place) => !drawn.has(keyOf(place)));
  const entry = (place) => {
    const remove = () => change({ request: withFigure(state.request, place, undefined) });
    const text = JSON.stringify(figureOf(request, place))
      .replace(/["[\]]/g, "")
      .replace(/[:,]/g, "$& ");
    const removal = button("Remove", remove, { class: "link", "aria-label": `Remove ${keyOf(place)}` });
    return h("p", {}, h("b", {}, words(keyOf(place))), ` ${text} `, removal);
  };
  fill(further, places.length > 0 && h("h3", {}, "Also in the request; see “Edit as text”"), places.map(entry));
}

/** The figures that the machine gives at the output shaft, so that a wrong unit shows at once. */
export function showShaft(derived) {
  const rounded = (value) => (typeof value === "number" ? Number(figure(value)) : value);
  const text = ({ key, value, unit }) => h("span", {}, `${words(key)} `, h("b", {}, valueText(rounded(value), unit)));
  const cases = [...new Set(derived.map((each) => each.case))];
  const line = (name) => derived.filter((each) => each.case === name).flatMap((each) => [" ", text(each)]);
  fill(
    shaft,
    cases.map((name) => h("p", {}, `At the output shaft${name && ` (${name})`}:`, line(name))),
  );
}

/** Marks the field that an error names, and returns a way to go there. Without an error, the marks are cleared. */
export function showError(error) {
  const wrong = fields().find(({ key }) => key === error?.field);
  const reason = error?.reason?.startsWith("is missing") ? "Needed" : error?.reason;
  fields().forEach((each) => each.complain(each === wrong ? reason : ""));
  if (!wrong) return null;
  wrong.element.closest("details").open = true;
  return () => wrong.control.focus();
}
