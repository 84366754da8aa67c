// One drive under each edition of the method, check by check.

import { ask, newestOnly } from "./api.js";
import { basis, unusedKeys } from "./basis.js";
import { showReport } from "./calculation.js";
import { button, byId, fill, h, notify } from "./dom.js";
import { open } from "./files.js";
import { badge, cited, counted, figure, inSentence, keyed, percent, unitText, valueText } from "./format.js";
import { features, product } from "./product.js";
import { forSolver, ofRow } from "./request.js";
import { state } from "./state.js";

const ABOUT =
  "See whether a drive that was sized by the 2015 method still passes by the current one. " +
  "Give its application and choose its motor and brake under Configure.";

const box = byId("comparison");
const run = newestOnly();
let asked = null;

export function showCompare() {
  const request = forSolver(state.request);
  if (asked === JSON.stringify(request)) return;
  asked = JSON.stringify(request);
  byId("compare").setAttribute("aria-busy", Boolean(request.application));
  if (!request.application) return invite();
  fill(box, h("p", { class: "soft" }, "Calculating…"));
  const show = (...parts) => {
    byId("compare").setAttribute("aria-busy", false);
    fill(box, h("div", { class: "stack" }, parts));
  };
  run(
    (signal) => ask("api/compare", { request }, signal),
    (result) => show(compared(result)),
    (error) => show(h("p", { class: "error" }, error.message)),
  );
}

export function leaveCompare() {
  asked = null;
  run();
}

function invite() {
  run();
  const example = product.examples.find(({ name }) => name === "edition_2015");
  const load = () => open(example.text, "compare").catch((error) => notify(error.message));
  fill(box, h("div", { class: "stack" }, h("p", {}, ABOUT), example && h("p", {}, button("Show an example", load))));
}

function outcome(check) {
  if (!check) return h("span", { class: "soft" }, "no such check");
  if (check.result === "skipped") return h("span", { class: "soft" }, keyed(check.message));
  const { demand, limit, unit, margin, message, source } = check;
  const figures = demand !== null && limit !== null && ` ${figure(demand)} of ${figure(limit)} ${unitText(unit)}`;
  return [
    badge(check.status),
    figures,
    margin !== null && ` · margin ${percent(margin)}`,
    message && h("p", {}, message),
    h("p", { class: "soft" }, source),
  ];
}

/** What the user left open was settled by the oldest edition, as the machine was built to it. */
function compared(result) {
  const editions = Object.entries(result.editions);
  const [oldest, first] = editions[0];
  const outside = first.checks.find(({ id, result }) => id === `covered_in_${oldest}` && result === "fail");
  if (outside) return h("p", { class: "caution" }, "There is nothing to compare. ", cited(outside));
  const main = (configuration) =>
    Object.entries(configuration).filter(([name]) => features.get(name).shown && configuration[name] !== "none");
  const settled = main(first.configuration)
    .filter(([name]) => first.left_open.includes(name))
    .map(([name, value]) => `${inSentence(features.get(name).title)} ${valueText(value, features.get(name).unit)}`);
  function head([edition, { status, configuration }]) {
    const values = Object.fromEntries(main(configuration));
    const report = () => showReport(ofRow({ ...state.request, edition }, values), values);
    const opens = button("Calculation", report, { class: "link", "aria-label": `Calculation by ${edition}` });
    return h("th", { scope: "col" }, `${edition} `, badge(status), " ", opens);
  }
  const row = ({ title, changed, editions: checks }) =>
    h(
      "tr",
      { class: changed && "changed" },
      h("td", { class: "wide" }, changed && h("b", {}, "Changed: "), title),
      editions.map(([edition]) => h("td", { class: "wide", "data-title": edition }, outcome(checks[edition]))),
    );
  const isSkipped = ({ editions: checks }) => Object.values(checks).every((each) => !each || each.result === "skipped");
  const skipped = result.checks.filter(isSkipped).flatMap(({ editions: checks }) => Object.values(checks));
  const checks = result.checks.filter((check) => !isSkipped(check)).sort((a, b) => b.changed - a.changed);
  const changes = checks.filter(({ changed }) => changed).length;
  const warnings = new Set(
    editions.flatMap(([, { remarks }]) =>
      remarks.filter(({ kind }) => kind === "warning").map(({ message }) => message),
    ),
  );
  return [
    h(
      "p",
      { class: "total" },
      h("b", {}, first.designation),
      editions.map(([edition, { status }]) => h("span", {}, `by ${edition} `, badge(status))),
      h(
        "span",
        { class: "soft" },
        changes ? `${counted(changes, "check")} with another result` : "No check has another result",
      ),
    ),
    first.order && h("p", { class: "order" }, h("code", {}, first.order)),
    settled.length > 0 &&
      h("p", { class: "soft" }, `Left open, and picked by the ${oldest} method: ${settled.join(", ")}.`),
    [...warnings].map((message) => h("p", { class: "caution" }, h("b", {}, "Warning: "), message)),
    unusedKeys(result),
    h(
      "table",
      { class: "cards" },
      h("thead", {}, h("tr", {}, h("th", { scope: "col" }, "Check"), editions.map(head))),
      h("tbody", {}, checks.map(row)),
    ),
    h("div", { class: "soft" }, basis({ not_checked: skipped.flatMap((each) => each?.message ?? []), defaults: {} })),
  ];
}
