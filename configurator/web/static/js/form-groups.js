// Which fields the application form has, and in which order. An input that is not named here goes under "More".

import { keyOf, machineOf, onMachine, product } from "./product.js";

const OF_EVERY_AXIS = ["load_speed", "efficiency", "signal_time"];
const REQUIREMENTS = [
  "emergency_stops",
  "max_stopping_distance",
  "max_deceleration",
  "max_braking_time",
  "safety_factor",
];
const OF_THE_GEAR = ["ratio", "efficiency", "inertia", "emergency_torque", "max_torque", "service_factor"];
const ON_THE_MAINS = ["starts_per_hour", "mains_frequency", "speed_tolerance"];

/** A field for what is no input of the product. */
export const text = (more) => ({ section: "", units: [], choices: [], default: null, required: false, ...more });
const TITLE = text({ name: "title", title: "Title for the report" });
const GEAR_TYPE = text({
  section: "gear",
  name: "type",
  title: "Design or unit",
  hint: "auto, K, KA47 …",
  list: "gear-types",
});

export function groupsFor(request) {
  const machine = machineOf(request);
  const left = new Set(
    product.inputs
      .filter(({ section, name }) => !(section === "application" && machine?.derives.includes(name)))
      .map((input) => ({
        ...onMachine(input, machine),
        hint: keyOf(input) === "gear.ratio" ? "12 or 10..14" : undefined,
      })),
  );
  const take = (wanted) => [...left].filter((input) => wanted(input) && left.delete(input));
  const named = (section, names) => take((input) => input.section === section && names.includes(input.name));
  const general = [TITLE, ...take(({ section }) => !section)];
  const last = { title: "Motor figures, method and title", inputs: general, folded: true };
  if (!request.application) return [last];

  const load = [
    ...(machine?.inputs ?? []),
    ...take(({ required }) => required),
    ...named("application", OF_EVERY_AXIS),
  ];
  return [
    { title: "Load", inputs: load.sort((a, b) => Boolean(b.required) - Boolean(a.required)), derived: true },
    {
      title: "Motion",
      about: "It sizes the motor. Give the acceleration or its time, and one of distance, angle and time of a move.",
      inputs: take(({ section }) => section === product.motion),
      list: "moves",
      folded: true,
    },
    {
      title: "Load cases",
      about: "Each changes some figures, and all must pass. The figures above are checked too.",
      inputs: [],
      list: "load_cases",
      folded: true,
    },
    {
      title: "Working cycle",
      about: "The stops that a working brake makes in one cycle.",
      inputs: named("application", ["cycle_time"]),
      list: "cycle",
      folded: true,
    },
    {
      title: "Requirements",
      about: "What you leave empty is not checked.",
      inputs: named("application", REQUIREMENTS),
    },
    {
      title: "Gear unit",
      about: "Empty for a motor alone. Without a ratio, or with a range of them, the unit is picked from the catalog.",
      inputs: [GEAR_TYPE, ...named("gear", OF_THE_GEAR)],
    },
    { title: "Starts and mains", inputs: named("application", ON_THE_MAINS), folded: true },
    { title: "More on the gear unit", inputs: take(({ section }) => section === "gear"), folded: true },
    { title: "More on duty and life", inputs: take(({ section }) => section === "application"), folded: true },
    { title: "Cable and other figures", inputs: [...left], folded: true },
    last,
  ];
}
