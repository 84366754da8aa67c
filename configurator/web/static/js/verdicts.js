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

function findings(line) {
  const labelled = (label, parts, gap = ", ") => parts.length > 0 && [h("b", {}, `${label}: `), parts.join(gap)];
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
    line.status !== "invalid" && labelled("Still to decide", Object.entries(line.open).map(toDecide)),
  ];
  const notes = h("details", { class: "soft" }, h("summary", {}, counted(others.length, "note")), list(others));
  return [list(said.filter(Boolean)), others.length > 0 && notes];
}

function row(line) {
  const read = Object.entries(line.configuration).filter(([name, value]) => features.get(name)?.shown && value);
  const readAs = read.length > 0 && h("div", { class: "soft" }, `Read as ${read.map(bare).join(" · ")}`);
  return h(
    "tr",
    {},
    h("td", { "data-title": "Line" }, [line.sheet, line.line].filter(Boolean).join(" ")),
    h("td", { "data-title": "Status" }, badge(line.status)),
    h("td", { class: "wide text" }, h("div", {}, h("bdi", {}, line.text.slice(0, 500)), readAs)),
    h("td", { class: "wide" }, h("div", {}, findings(line))),
  );
}

function outcome({ accept, summary, lines }) {
  if (lines.length === (summary.unrecognized ?? 0)) return "No line was recognised.";
  const unread = summary.unrecognized ? ` ${counted(summary.unrecognized, "line")} could not be checked.` : "";
  const below = [...ACCEPTABLE.slice(ACCEPTABLE.indexOf(accept) + 1), "invalid"];
  const refused = lines.filter(({ status }) => below.includes(status)).length;
  const subject = refused ? counted(refused, "line") : "No line";
  return `${subject} ${refused > 1 ? "are" : "is"} below “${words(accept)}”.${unread}`;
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
      h(
        "p",
        { class: "total" },
        h("b", {}, counted(result.lines.length, "line")),
        Object.entries(result.summary).map(filter),
      ),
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
