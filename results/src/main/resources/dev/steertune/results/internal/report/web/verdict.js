// What came of the run, in plain words and a few figures.

/** @import { Metric, ReportData } from "./types.js" */
import { h } from "./dom.js";
import {
  count,
  duration,
  isShare,
  judge,
  judged,
  label,
  mainMetrics,
  mayFailMore,
  mean,
  meanIn,
  moment,
  signed,
  startName,
  withUnit,
} from "./format.js";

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
  const { episodes, seconds } = summary.effort;
  const facts = [moment(data.created), `${count(episodes, "episode")} in ${duration(seconds)}`, `seed ${data.seed}`];
  return h(
    "header",
    { class: "verdict" },
    h(
      "p",
      { class: "facts" },
      h("strong", {}, summary.name),
      facts.map((fact) => h("span", {}, fact)),
    ),
    h("h1", {}, headline(data)),
    h("p", { class: "lead" }, account(data)),
    h(
      "div",
      { class: "tiles" },
      mainMetrics(summary).map((metric) => tile(data, metric)),
    ),
    summary.warnings.map((warning) => h("p", { class: "notice" }, h("strong", {}, "Warning. "), warning)),
  );
}

/** Leads with the first metric that changed beyond chance, for better or for worse. */
function headline(/** @type {ReportData} */ data) {
  const { summary } = data;
  if (summary.learning && !summary.learning.beatsBaseline) {
    return "The policy did not beat the best single combiner, so ship that one.";
  }
  const metrics = mainMetrics(summary);
  const clear = metrics.find((metric) => ["better", "worse"].includes(judge(metric, summary.gain[metric.name])));
  if (!clear)
    return `${summary.learning ? "The policy is" : "The tuned values are"} not clearly better than ${startName(data)}.`;
  const [before, after] = [summary.start, summary.front[0]].map((solution) => meanIn(clear, judged(solution)));
  const rose = (summary.gain[clear.name]?.mean ?? 0) > 0;
  const amount = isOverFewer(data, clear)
    ? `by ${mean(clear, Math.abs(summary.gain[clear.name]?.mean ?? 0))} where both finish`
    : `from ${before} to ${after}`;
  const change = `${label(clear)} ${rose ? "rose" : "fell"} ${amount}`;
  if (rose !== clear.higherIsBetter) return `${change}, which is worse.`;
  return clear === metrics[0] ? `${change}.` : `${change}, with no clear change in ${label(metrics[0]).toLowerCase()}.`;
}

/**
 * Time and distance count only finished episodes, so their two means may be over other episodes than their change is.
 * @type {(data: ReportData, metric: Metric) => boolean}
 */
const isOverFewer = ({ summary }, { name }) =>
  ["time", "distance"].includes(name) &&
  [summary.start, summary.front[0]].some((each) => (judged(each).metrics.completed?.mean ?? 1) < 1);

/** @param {ReportData} data */
function account(data) {
  const { summary, scenarios } = data;
  const where = {
    scenarios: `on ${count(scenarios.test, "test scenario")} that tuning never saw`,
    seeds: "on the training scenarios, with seeds that tuning never saw",
    none: "on the training scenarios; add test scenarios to the job to learn how it does on new ones",
  }[summary.test];
  const rivals = summary.leaderboard.length;
  const winner = summary.learning
    ? `The policy chooses among ${count(summary.learning.members.length, "controller")} as the agent moves.`
    : rivals > 1 && `The best of ${rivals} combiners is ${summary.front[0].combiner}.`;
  const failing = new Set(summary.failures.map((failure) => failure.scenario)).size;
  const all = scenarios.train + scenarios.validation + scenarios.test;
  const isSeeded = failing < summary.failures.length || all === 1;
  const cut = mayFailMore(summary) ? "at least " : "";
  return [
    winner,
    `These figures compare ${winner ? "it" : "the tuned values"} with ${startName(data)}, ${where}.`,
    failing > 0 &&
      `It fails in ${cut}${isSeeded ? count(summary.failures.length, "episode") : `${failing} of the run's ${count(all, "scenario")}`}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** @type {(data: ReportData, metric: Metric) => HTMLElement} */
function tile(data, metric) {
  const { summary } = data;
  const gain = summary.gain[metric.name];
  const kind = judge(metric, gain);
  const range =
    kind !== "same" && gain?.low !== undefined && gain.high !== undefined && gain.low < gain.high
      ? withUnit(
          `${signed(metric, gain.low)} to ${signed(metric, gain.high)}`,
          isShare(metric.name) ? "points" : metric.unit,
        )
      : "";
  return h(
    "div",
    { class: "tile", title: metric.meaning },
    h("div", { class: "name" }, label(metric)),
    h(
      "div",
      { class: "values" },
      h("span", {}, meanIn(metric, judged(summary.start)), " → "),
      h("strong", {}, meanIn(metric, judged(summary.front[0]))),
    ),
    h(
      "div",
      { class: kind },
      MARKS[kind],
      gain && kind !== "same" && isOverFewer(data, metric) && h("span", { class: "range" }, " where both finish"),
    ),
    h("div", { class: "range", title: "The 95% confidence interval of the change, paired by episode" }, range),
  );
}
