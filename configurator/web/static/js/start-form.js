// The short form of a first visit: a machine, a kind of drive and five figures.

import { changeMachine, choose } from "./choose.js";
import { byId, fill, h } from "./dom.js";
import { field, markError } from "./field.js";
import { text } from "./form-groups.js";
import { furtherKeys } from "./further.js";
import { machineOf, onMachine, product } from "./product.js";
import { chosenValues, figureOf, withChoices, withFigure, withMachine } from "./request.js";
import { state } from "./state.js";

const FIGURES = 5;
// The current series of each kind. The full form has all others.
const AC = { series: "DRN", poles: 4, brake_family: undefined };
// A permanent-magnet brake is often the smallest, but it is not fail-safe, so the user must ask for it.
const SERVO = { series: ["CMP", "CM3C"], poles: undefined, brake_family: ["BP", "BY", "BZ"] };
const DRIVES = {
  servo: { title: "Servomotor with a spring brake", choose: { operation: "inverter", ...SERVO } },
  inverter: { title: "AC motor on an inverter", choose: { operation: "inverter", ...AC } },
  mains: { title: "AC motor on the mains", choose: { operation: "mains", ...AC } },
};
// What fills the five places beside the required figures, the most telling first.
const TELLING = ["friction", "mass", "efficiency"];
const GEAR_LINES = { auto: "any", R: "R helical", F: "F parallel-shaft", K: "K helical-bevel", S: "S helical-worm" };
const GEAR = text({ section: "gear", name: "type", title: "Gear unit", labels: { "": "none", ...GEAR_LINES } });

const isSet = (request, [name, value]) => String(chosenValues(request, name)) === String(value ?? "");
const driveOf = (request) =>
  Object.keys(DRIVES).find((name) => Object.entries(DRIVES[name].choose).every((choice) => isSet(request, choice)));

function pickMachine(name) {
  const before = state.request.application;
  let request = withMachine(state.request, name);
  if (!before && !request.choose) request = withChoices(request, DRIVES.inverter.choose);
  // Only a spindle is mostly driven directly.
  if (name !== "spindle" && !request.gear && (!before || before.machine === "spindle")) {
    request = withFigure(request, GEAR, "auto");
  }
  changeMachine(request);
}

function tiles(id, legend, choices, pick) {
  const tile = ([value, title]) =>
    h("label", {}, h("input", { type: "radio", name: id, value, onchange: () => pick(value) }), title);
  fill(byId(id), h("legend", {}, legend), choices.map(tile));
  return (picked) =>
    byId(id)
      .querySelectorAll("input")
      .forEach((radio) => (radio.checked = radio.value === picked));
}

const machines = product.machines.filter(({ inputs }) => inputs.length).map(({ name, title }) => [name, title]);
const drives = Object.entries(DRIVES).map(([name, { title }]) => [name, title]);
const showMachine = tiles("start-machine", "1. Pick your machine", machines, pickMachine);
const showDrive = tiles("start-drive", "2. Pick the kind of drive", drives, (name) => choose(DRIVES[name].choose));

/** The five figures, and those that are offered beside them. */
function inputsFor(machine, onMains) {
  const of = (section, names) =>
    names.flatMap((name) => product.inputs.filter((input) => input.section === section && input.name === name));
  const needed = of("application", machine.needs).map((input) => onMachine(input, machine));
  const general = of("application", ["efficiency", "signal_time"]).map((input) => onMachine(input, machine));
  const all = [...machine.inputs, ...needed, ...general];
  const length = machine.needs.includes("load_speed") ? "distance" : "move_time";
  const [ramp, ...cycle] = onMains
    ? of("application", ["starts_per_hour", "mains_frequency"])
    : of(product.motion, ["acceleration_time", length, "pause"]);
  const required = all.filter((input) => input.required);
  const telling = TELLING.flatMap((name) => all.filter((input) => input.name === name && !input.required));
  const main = [...required, ...telling.slice(0, Math.max(FIGURES - 1 - required.length, 0)), ramp];
  return [main, [...cycle, ...all.filter((input) => !main.includes(input)), ...of("gear", ["service_factor"])]];
}

const gear = field({ ...GEAR, choices: ["auto", ...product.gear_lines, ""] }, "start");
const further = h("div", { class: "further" });
let drawnFor = null;
let fields = [];
let needed = [];

/** Returns the titles of the required figures that are still empty, or null without a machine. */
export function showStartForm() {
  const { request } = state;
  const machine = machineOf(request)?.inputs.length ? machineOf(request) : undefined;
  const [drive, onMains] = [driveOf(request), isSet(request, ["operation", "mains"])];
  showMachine(machine?.name);
  showDrive(drive);
  byId("start-drive").hidden = !machine;
  if (drawnFor !== `${machine?.name} ${onMains}`) {
    drawnFor = `${machine?.name} ${onMains}`;
    const inputs = machine ? inputsFor(machine, onMains) : [[], []];
    const [main, more] = inputs.map((part) => part.map((input) => field(input, "start")));
    [fields, needed] = [[gear, ...main, ...more], inputs[0].filter((input) => input.required)];
    const elements = (part) => part.map(({ element }) => element);
    const folded = h("details", {}, h("summary", {}, "More figures, if you have them"), elements(more));
    const open = inputs[1].some((input) => figureOf(request, input) !== undefined);
    folded.open = open;
    fill(
      byId("start-figures"),
      machine && [gear.element, h("h3", {}, "3. Fill in five figures"), elements(main), folded],
      further,
    );
  }
  fields.forEach((each) => each.show(request));
  const chosen = drive ? Object.keys(DRIVES[drive].choose).map((name) => `choose.${name}`) : [];
  fill(further, furtherKeys(request, [...chosen, ...fields.map(({ key }) => key)], "Also in the request"));
  return machine ? needed.filter((input) => figureOf(request, input) === undefined).map(({ title }) => title) : null;
}

export const showStartError = (error) => markError(fields, error);
