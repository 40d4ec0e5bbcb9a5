// The winner's values: which of them matter, what they were, and how well they bear change.

/** @import { Parameter, Summary, Value } from "./types.js" */
import { bar, h, section, table } from "./dom.js";
import { capital, label, mainMetrics, meanIn, number, percent, withUnit } from "./format.js";

const MOST_RANKED = 8;

/** @param {Summary} summary */
export function importance(summary) {
  const ranked = summary.parameters.filter((parameter) => parameter.importance >= 0.005).slice(0, MOST_RANKED);
  const rows = ranked.map((each) => [
    h("code", {}, each.name),
    bar(each.importance / ranked[0].importance),
    percent(each.importance),
    `±${number(each.effect, true)}`,
  ]);
  return (
    rows.length > 0 &&
    section(
      "Which parameters matter",
      `The change in ${label({ name: summary.headline }).toLowerCase()} when one value alone moves across its range. Take most care with these if you adjust the result by hand.`,
      h(
        "div",
        { class: "card ranking" },
        table("Importance", ["Parameter", "", "Share", label({ name: summary.headline })], rows),
      ),
    )
  );
}

/** @param {Summary} summary */
export function tunedValues(summary) {
  const { combiner } = summary.front[0];
  const rows = summary.parameters.map((each) => [
    [h("code", {}, each.name), h("small", {}, each.meaning)],
    shown(each, each.start),
    h(each.tuned === each.start ? "span" : "strong", {}, shown(each, each.tuned)),
    each.scale !== "choice" && range(each),
  ]);
  const lead = [
    combiner !== summary.start.combiner &&
      `The run started with ${summary.start.combiner}, so the starting values here are those of ${combiner}.`,
    "In each range, ○ is the start and ● the tuned value.",
    summary.parameters.some((each) => each.unit.includes("length")) && "Units are your game's own unit of length.",
  ];
  return (
    rows.length > 0 &&
    section(
      "Tuned values",
      lead.filter(Boolean).join(" "),
      h("div", { class: "card tuned" }, table("Tuned values", ["Parameter", "Start", "Tuned", "Range searched"], rows)),
    )
  );
}

/** @type {(parameter: Parameter, value: Value) => string} */
export const shown = (parameter, value) =>
  typeof value === "number"
    ? withUnit(value.toLocaleString("en", { maximumSignificantDigits: 4 }), parameter.unit)
    : String(value);

/** @param {Parameter} parameter */
function range({ scale, min, max, start, tuned }) {
  const warp = scale === "log" ? Math.log : Number;
  const at = (/** @type {Value} */ value) =>
    `left: ${100 * Math.max(0, Math.min(1, (warp(Number(value)) - warp(min)) / (warp(max) - warp(min))))}%`;
  return h(
    "span",
    { class: "span" },
    h("span", {}, number(min)),
    h("span", { class: "track" }, h("i", { style: at(start) }), h("b", { style: at(tuned) })),
    h("span", {}, number(max)),
  );
}

/** @param {Summary} summary */
export function robustness(summary) {
  const metrics = mainMetrics(summary);
  const rows = summary.robustness.map((row) => [
    capital(row.label),
    ...metrics.map((metric) => meanIn(metric, row.figures)),
  ]);
  return (
    rows.length > 1 &&
    section(
      "Robustness",
      "The winner when things are not quite as they were in tuning, on one sample of episodes.",
      h("div", { class: "card" }, table("Robustness", ["", ...metrics.map(label)], rows)),
    )
  );
}
