// The verdict of each order line.

import { basis, unusedKeys } from "./basis.js";
import { button, byId, fill, h, list } from "./dom.js";
import { ACCEPTABLE, badge, cited, counted, inSentence, valueText, whole, words } from "./format.js";
import { features, featureTitle, isWarning, product } from "./product.js";

const PAGE = 100;
const VALUES_NAMED = 6;

const named = (name) => inSentence(featureTitle(name));
const bare = ([name, value]) => valueText(value, features.get(name)?.unit);
const pair = (entry) => `${named(entry[0])} ${bare(entry)}`;

function toDecide([name, values]) {
  if (!values) return named(name);
  return `${named(name)} (${values.length > VALUES_NAMED ? `${values.length} values` : values.join(", ")})`;
}

const labelled = (label, parts, gap = ", ") => parts.length > 0 && [h("b", {}, `${label}: `), parts.join(gap)];

/** Those that rest on the same match share one line. */
function successors({ successors }) {
  const said = ({ designation, braking_torque }) => designation + (braking_torque ? ` ${braking_torque}\u00a0Nm` : "");
  return [...new Set(successors.map(({ basis }) => basis))].map((basis) => [
    labelled("Successors", successors.filter((each) => each.basis === basis).map(said)),
    h("div", { class: "soft" }, basis),
  ]);
}

function findings(line) {
  // A spare brake has no motor to decide on.
  const undecided = Object.entries(line.open).filter(([name]) => name !== "motor" || !line.fits);
  const others = line.notes.filter((note) => !isWarning(note));
  const nearest = Object.entries(line.nearest ?? {}).map(pair);
  const said = [
    ...line.notes.filter(isWarning).map((note) => labelled("⚠ Warning", [note])),
    ...line.reasons.map(cited),
    labelled("Not understood", line.not_understood),
    labelled("Did you mean", line.suggestions, " or "),
    labelled("Nearest order that passes", [
      ...nearest,
      ...(line.nearest_designation ? [`as ${line.nearest_designation}`] : []),
    ]),
    ...successors(line),
    labelled("This spare brake fits", line.fits ?? []),
    line.status !== "invalid" && labelled("Still to decide", undecided.map(toDecide)),
  ];
  const notes = h("details", { class: "soft" }, h("summary", {}, counted(others.length, "note")), list(others));
  return [list(said.filter(Boolean)), others.length > 0 && notes];
}

const place = ({ sheet, page, line }) => [sheet, page && `page ${page}, line`, line].filter(Boolean).join(" ");

function row(line) {
  const read = Object.entries(line.configuration).filter(([name, value]) => features.get(name)?.shown && value);
  const readAs = read.length > 0 && h("div", { class: "soft" }, `Read as ${read.map(bare).join(" · ")}`);
  return h(
    "tr",
    {},
    h("td", { "data-title": "Line" }, place(line)),
    h("td", { "data-title": "Status" }, badge(line.status), line.unjudged && h("div", { class: "soft" }, "not judged")),
    h("td", { class: "wide text" }, h("div", {}, h("bdi", {}, line.text.slice(0, 500)), readAs)),
    h("td", { class: "wide" }, h("div", {}, findings(line))),
  );
}

function outcome({ accepted, accept, summary, lines }) {
  if (lines.length === (summary.unrecognized ?? 0)) return "Not accepted: no line could be judged.";
  const below = [...ACCEPTABLE.slice(ACCEPTABLE.indexOf(accept) + 1), "invalid"];
  const refused = lines.filter(({ status }) => below.includes(status)).length;
  if (refused)
    return `Not accepted: ${counted(refused, "line")} ${refused > 1 ? "are" : "is"} below “${words(accept)}”.`;
  if (!accepted) return "Not accepted: a part of the order is not judged.";
  return `No line that was judged is below “${words(accept)}”.`;
}

/** What of the file has no verdict, and the doubts about how it was read. */
function unread({ unjudged, warnings }) {
  const count = unjudged > 0 && `Not judged: ${counted(unjudged, "line")} that looked like a drive.`;
  const said = warnings.map((warning) => warning.replace("with --encoding", "under “Encoding of a text file”"));
  return [count, ...said].filter(Boolean).map((text) => h("p", { class: "caution" }, text));
}

/** `sized` says whether an application was checked too. `save` downloads the table in a format. */
export function showVerdicts(result, sized, save, only = null, most = PAGE) {
  const again = (status, count) => () => showVerdicts(result, sized, save, status, count);
  const lines = result.lines.filter(({ status }) => !only || status === only);
  const filter = ([status, count]) =>
    button(badge(status, count), again(status === only ? null : status), {
      class: "filter",
      "aria-pressed": status === only,
      "data-key": status,
    });
  const heads = ["Line", "Status", "Order", "Findings"].map((title) =>
    h("th", { scope: "col", class: "plain" }, title),
  );
  const saves = [button("Download as Excel", () => save("xlsx")), button("Download as CSV", () => save("csv"))];
  const more = button(`Show more (${whole(lines.length - most)} left)`, again(only, most + 5 * PAGE), {
    "data-key": "more",
  });
  const ignored = result.ignored_columns.join(", ");
  const table = h(
    "table",
    { class: "cards" },
    h("thead", {}, h("tr", {}, heads)),
    h("tbody", {}, lines.slice(0, most).map(row)),
  );
  fill(
    byId("verdicts"),
    h(
      "section",
      { class: "panel" },
      h("div", { class: "heading" }, h("h2", {}, outcome(result)), h("div", { class: "settings" }, saves)),
      h("div", { id: "not-kept" }),
      h(
        "p",
        { class: "total" },
        h("b", {}, counted(result.lines.length, "line")),
        Object.entries(result.summary).map(filter),
      ),
      unread(result),
      !sized && !product.foreign && h("p", { class: "caution" }, "Only compatibility is checked, and no load."),
      h("div", { class: "scrolls", "aria-live": "off" }, table),
      lines.length > most && h("p", {}, more),
      h(
        "div",
        { class: "soft" },
        unusedKeys(result),
        basis(result),
        ignored && h("p", {}, h("b", {}, "Columns that are not used: "), ignored),
      ),
    ),
  );
}
