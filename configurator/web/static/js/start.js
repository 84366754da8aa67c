// The view of a first visit: the best three drives for the short form.

import { afterTyping, ask, newestOnly } from "./api.js";
import { showCalculation } from "./calculation.js";
import { details, orderLine } from "./details.js";
import { button, byId, fill, h, list } from "./dom.js";
import { badge, figure, inSentence, percent, STATUSES, valueText, words } from "./format.js";
import { advice, linked } from "./keys.js";
import { features, inputOf, isWarning, machineOf, product, shortTitle } from "./product.js";
import { forSolver, withFigure } from "./request.js";
import { configurationOf } from "./rows.js";
import { showStartError, showStartForm } from "./start-form.js";
import { change, state } from "./state.js";

const TOP = 3;
const LOSSES = ["application.friction", "application.friction_torque", "application.efficiency"];
const WELCOME =
  "Pick a machine and fill in five figures. You get the three smallest drives that move, hold and stop its load: " +
  "motor, brake and gear unit, each with its order line and its calculation.";

const box = byId("best");
const run = newestOnly();
const showDetails = details(byId("best-details"));
let asked = null;

function setBusy(busy) {
  byId("start").setAttribute("aria-busy", busy);
  box.inert = byId("best-details").inert = busy;
}

function say(title, ...parts) {
  setBusy(false);
  fill(box, h("h2", {}, title), parts);
  showDetails();
}

export function showStart(typing) {
  const missing = showStartForm();
  const { request, accept } = state;
  const question = JSON.stringify([request, accept]);
  if (question === asked) return;
  asked = question;
  if (!missing || missing.length) {
    run();
    showStartError(null);
    const left = missing && h("p", {}, `Still needed: ${missing.map(inSentence).join(", ")}.`);
    return say("The best three drives", left || h("p", {}, WELCOME));
  }
  if (!box.querySelector(".drives")) say("The best three drives", h("p", {}, "Searching…"));
  setBusy(true);
  const body = { request: forSolver(request), accept, objectives: ["size"], top: TOP, distinct: true };
  run((signal) => afterTyping(typing, signal).then(() => ask("api/best", body, signal)), finish, refuse);
}

export function leaveStart() {
  asked = null;
  run();
  fill(box);
  showDetails();
}

const toFullForm = (text) => button(text, () => change({ view: "configure" }));

function finish(found) {
  showStartError(null);
  if (found.conflict) return showNone(found.conflict);
  const rows = found.configurations;
  const shared = rows[0].notes.filter((note) => isWarning(note) && rows.every(({ notes }) => notes.includes(note)));
  const cards = rows.map((row, k) => card(row, shared, () => select(k)));
  function select(k) {
    cards.forEach((each, at) => each.querySelector("[aria-pressed]").setAttribute("aria-pressed", at === k));
    showDetails(configurationOf(rows[k]), h("h2", {}, rows[k].designation));
  }
  const meanings = [...new Set(rows.map(({ status }) => status))].map(
    (status) => `${STATUSES[status].sign} ${words(status)}: ${inSentence(STATUSES[status].meaning)}.`,
  );
  say(
    ["The only drive", "The only two drives", "The best three drives"][rows.length - 1],
    h("p", { class: "soft" }, "The smallest motor and gear unit come first. ", meanings.join(" ")),
    [...found.notes, ...hints(found)].map((note) => h("p", { class: "caution" }, linked(note))),
    h("ol", { class: "drives" }, cards),
    shared.map(warning),
    h("p", {}, toFullForm("See all results in the full form")),
  );
  select(0);
}

/** The smallest drive has little margin, so what is left out of five figures may make it too small. */
function hints({ skipped, defaults }) {
  const losses = LOSSES.filter((key) => key in defaults).join(" and ");
  const length = machineOf(state.request).needs.includes("load_speed") ? "distance" : "move_time";
  const heating = state.request[product.motion] && skipped.includes(product.heating_check);
  return [
    losses && `Losses that are not given count as none, so these drives may be too small. Give ${losses}.`,
    heating && `The motor's heating is not checked yet. Give ${product.motion}.${length} and ${product.motion}.pause.`,
  ].filter(Boolean);
}

const warning = (note) => h("p", { class: "caution" }, h("b", {}, "Warning: "), note);

/** The warnings that all rows have stand once, under the cards. */
function card(row, shared, select) {
  const ratio = row[product.row_keys.inertia_ratio];
  const said = (name) => name in row && [shortTitle(name), valueText(row[name], features.get(name).unit)];
  const facts = [said("ratio"), said("braking_torque"), ratio != null && ["Inertia ratio", figure(ratio, 3)]];
  const fact = ([title, value]) => h("div", {}, h("dt", {}, title), h("dd", {}, value));
  const limit =
    row.margin !== null &&
    `Smallest margin ${percent(row.margin)}: ${inSentence(product.checks[row.limiting_check] ?? "")}`;
  const calculates = { class: "primary", "aria-label": `Calculation of ${row.designation}` };
  return h(
    "li",
    { class: "stack" },
    h("div", { class: "heading" }, h("h3", {}, row.designation), badge(row.status)),
    h("dl", { class: "facts" }, facts.filter(Boolean).map(fact)),
    limit && h("p", { class: "soft" }, limit),
    row.notes.filter((note) => isWarning(note) && !shared.includes(note)).map(warning),
    orderLine(row[product.row_keys.order]),
    h(
      "p",
      { class: "settings" },
      button("Calculation", () => showCalculation(configurationOf(row)), calculates),
      button("Details", select, { "aria-pressed": false, "aria-label": `Details of ${row.designation}` }),
    ),
  );
}

function showNone({ rules, remedies, nearest_miss, at_lower_status }) {
  const failed = nearest_miss?.checks.filter(({ message, status }) => message && status === nearest_miss.status) ?? [];
  const lacking = nearest_miss?.status === "unverified";
  const { motor, brake, gear_unit } = nearest_miss?.configuration ?? {};
  const nearest = [gear_unit, motor, brake].filter((part) => part && part !== "none").join(" ");
  const lower = Object.keys(at_lower_status).map((accept) =>
    button(`Show those that are ${words(accept)}`, () => change({ accept })),
  );
  const { gear, application } = state.request;
  const toggleGear = () =>
    change({ request: withFigure(state.request, { name: "gear" }, gear ? undefined : { type: "auto" }) });
  say(
    lacking ? "A figure is missing, so no drive can be shown to pass" : "No drive of this kind passes",
    failed.length > 0 && h("p", {}, `The nearest is ${nearest}:`),
    list((failed.length ? failed : rules).map(advice)),
    !lacking && remedies.length > 0 && h("p", {}, h("b", {}, "What may help: "), `${remedies.join("; ")}.`),
    h(
      "div",
      { class: "settings" },
      !gear && button("Try with a gear unit", toggleGear),
      gear && application.machine === "spindle" && button("Try without a gear unit", toggleGear),
      lower,
      toFullForm("See the ways out in the full form"),
    ),
  );
}

function refuse(error) {
  // The server may answer next time.
  asked = null;
  const [goThere, title] = [showStartError(error), inputOf(error.field, state.request)?.title];
  say(
    "This request cannot be answered",
    h("p", {}, title ? `${title}: ${error.reason}` : error.message),
    h("p", {}, goThere ? button("Go to the field", goThere) : toFullForm("Open the full form")),
  );
}
