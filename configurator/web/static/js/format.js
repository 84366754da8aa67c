// Figures, counts and statuses as they are shown.

import { h } from "./dom.js";

// Best first. Each has a sign and a word, so that colour is never all that tells them apart.
export const STATUSES = {
  valid: { sign: "✓", meaning: "Every rule passes on published or given figures" },
  provisional: { sign: "≈", meaning: "Every rule passes, but on an estimate or an assumption" },
  on_request: { sign: "!", meaning: "The manual says “with restrictions” or “consult the maker”" },
  unverified: { sign: "?", meaning: "A rule cannot be decided, as a figure is missing" },
  invalid: { sign: "✕", meaning: "A rule fails" },
  not_applicable: { sign: "–", meaning: "A motor without a brake" },
  unrecognized: { sign: "…", meaning: "No designation, or a series that is not covered; nothing was checked" },
};

export const ACCEPTABLE = Object.keys(STATUSES).slice(0, 4);

export const words = (name) => name.replaceAll("_", " ");

export const inSentence = (title) => (/^.[a-z ]/.test(title) ? title[0].toLowerCase() + title.slice(1) : title);

export function badge(status, count) {
  const { sign, meaning } = STATUSES[status];
  const text = count === undefined ? words(status) : `${whole(count)} ${words(status)}`;
  return h("span", { class: `badge ${status}`, title: meaning }, h("span", { "aria-hidden": true }, sign), " ", text);
}

export const whole = (count) => BigInt(count).toLocaleString("en");

export const counted = (count, noun) => `${whole(count)} ${noun}${String(count) === "1" ? "" : "s"}`;

export const figure = (value, digits = 4) =>
  value.toLocaleString("en", { maximumSignificantDigits: digits, useGrouping: false });

export const percent = (margin) => `${(100 * margin).toFixed(1)}\u00a0%`;

export const unitText = (unit = "") => (["1", "money"].includes(unit) ? "" : unit.replace(/([a-z])2$/, "$1²"));

/** One value or a list of them. Words such as `any` take no unit. */
export function valueText(value, unit) {
  const values = [value].flat();
  const text = values.map((each) => (typeof each === "object" ? JSON.stringify(each) : each)).join(", ");
  return unitText(unit) && typeof values.at(-1) === "number" ? `${text}\u00a0${unitText(unit)}` : text;
}

/** A range of ratios stands for dozens of values. */
export const briefly = (value, unit) =>
  Array.isArray(value) && value.length > 6 ? `${value[0]} … ${valueText(value.at(-1), unit)}` : valueText(value, unit);

/** A message with its `keys` set as code. */
export const keyed = (message) => message.split("`").map((part, k) => (k % 2 ? h("code", {}, part) : part));

export const cited = ({ message, source }) => [message, source && h("span", { class: "soft" }, ` (${source})`)];
