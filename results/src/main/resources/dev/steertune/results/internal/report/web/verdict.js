// Whether to ship the run's winner, in plain words and a few figures.

/** @import { Change, Metric, ReportData } from "./types.js" */
import { h } from "./dom.js";
import { capital, count, duration, label, moment } from "./format.js";

const SIGNS = { better: "✓", "no-better": "=", worse: "✕", "not-solved": "✕", unfinished: "■" };
const MARKS = {
  better: "✓ Better",
  worse: "✕ Worse",
  unclear: "≈ Within chance",
  same: "= No change",
  unknown: "Nothing to compare",
};

/** @param {ReportData} data */
export function verdict(data) {
  const { summary } = data;
  const { kind, answer, reason, next, changes, score } = data.verdict;
  const { episodes, seconds } = summary.effort;
  const isFinished = kind !== "unfinished";
  const effort = count(episodes, "episode") + (isFinished ? ` in ${duration(seconds)}` : "");
  const facts = [data.reference.replace(/.*[/\\](?=.)/, ""), moment(data.created), effort, `seed ${data.seed}`];
  const metricOf = (/** @type {Change} */ change) => summary.metrics.find(({ name }) => name === change.name);
  return h(
    "header",
    { class: `verdict ${kind}` },
    h(
      "p",
      { class: "facts" },
      h("strong", {}, summary.name),
      facts.filter((fact) => fact !== summary.name).map((fact) => h("span", {}, fact)),
    ),
    h("h1", { "data-sign": SIGNS[kind] }, h("span", {}, `${answer}: `), `${reason}.`),
    h("p", { class: "next" }, next),
    isFinished && [
      h(
        "div",
        { class: "tiles" },
        changes.map((change) => tile(change, metricOf(change))),
      ),
      h("p", { class: "note" }, account(data)),
      score !== "" && h("p", { class: "note" }, h("strong", {}, "Score. "), score),
    ],
    summary.warnings.map((warning) => h("p", { class: "notice" }, h("strong", {}, "Warning. "), warning)),
  );
}

/** @param {ReportData} data */
function account({ summary, verdict: { start, measuredOn } }) {
  const rivals = summary.leaderboard.length;
  const winner = summary.learning
    ? `the policy, which chooses among ${count(summary.learning.members.length, "controller")}`
    : `the winner${rivals > 1 ? ` (${summary.front[0].combiner}, the best of ${rivals} combiners)` : ""}`;
  return `${capital(start)} → ${winner}, on ${measuredOn}. In brackets is the 95% confidence interval of each change.`;
}

/** @type {(change: Change, metric: Metric | undefined) => HTMLElement} */
function tile({ name, before, after, change, judgement, isOverFewer }, metric) {
  const isCompared = !["same", "unknown"].includes(judgement);
  const minus = (/** @type {string} */ text) => text.replaceAll("-", "−");
  return h(
    "div",
    { class: "tile", title: metric?.meaning },
    h(
      "div",
      { class: "top" },
      h("span", { class: "name" }, label({ name }), metric?.unit === "s" && " (s)"),
      h("span", { class: judgement }, MARKS[judgement]),
    ),
    h("div", { class: "values" }, h("span", {}, minus(before), " → "), h("strong", {}, minus(after))),
    isCompared && h("div", { class: "range" }, minus(change), isOverFewer && " where both finish"),
  );
}
