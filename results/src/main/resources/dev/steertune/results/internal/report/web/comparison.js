// Finished runs beside each other: their replays, their figures, their convergence, and the values in which they differ.

/** @import { ComparisonData, Metric, Summary } from "./types.js" */
import { Curves } from "./curves.js";
import { h, section, table } from "./dom.js";
import { noReplay, Replay } from "./replay.js";
import { bestSoFar, plotted } from "./search.js";
import { shown } from "./values.js";
import { duration, judged, label, mean, meanIn, measured, moment } from "./format.js";

/** @type {(data: ComparisonData, heading: HTMLElement, link?: (run: string) => string) => HTMLElement} */
export function comparison({ runs, replays }, heading, link) {
  const summaries = runs.map(({ summary }) => summary);
  const letters = runs.map((_, i) => String.fromCharCode(65 + i));
  const names = summaries.map(({ name }, i) => `${letters[i]}: ${name}`);
  const head = names.map((name, i) => (link ? h("a", { href: link(summaries[i].run) }, name) : name));
  const metrics = [...new Map(summaries.flatMap(measured).map((metric) => [metric.name, metric])).values()];
  const isFair = new Set(runs.map(({ measuredOn }) => measuredOn)).size === 1;
  const [first, ...others] = runs.map(({ label, summary }, i) => ({
    id: String(i),
    label: runs.length > 2 && i > 0 ? `${letters[i]}: ${label}` : label,
    combiner: summary.front[0].combiner,
  }));
  const sides = { names: ["A", runs.length > 2 ? "Other" : "B"], first, others, roles: [] };
  const facts = [
    ["Folder", ...runs.map(({ label }) => label)],
    ["Started", ...runs.map(({ created }) => moment(created))],
    ["Combiner", ...summaries.map(({ front }) => front[0].combiner)],
    ["Seed", ...runs.map(({ seed }) => seed)],
    [
      "Effort",
      ...summaries.map(({ effort }) => [
        `${effort.episodes.toLocaleString("en")} episodes`,
        h("small", {}, duration(effort.seconds)),
      ]),
    ],
    [
      "Measured on",
      ...summaries.map(
        ({ test, front }) =>
          ({ none: front[0].validation ? "final selection" : "training", scenarios: "test", seeds: "new seeds" })[test],
      ),
    ],
  ];
  const curves = summaries.map((summary, i) => ({ name: names[i], points: bestSoFar(summary) }));
  const values = differences(summaries);
  return h(
    "div",
    { class: "comparison" },
    heading,
    h(
      "p",
      { class: "lead" },
      "Each run's winner is replayed on the scenarios of A. Its figures have 95% confidence intervals in small print.",
      isFair && " The best of a row is in bold.",
    ),
    !isFair &&
      h(
        "p",
        { class: "notice" },
        "These runs were measured on different scenarios, so their figures do not rank them.",
      ),
    replays.scenes.length > 0 ? new Replay(replays, sides).element : noReplay(replays),
    section(
      "Figures",
      "",
      h(
        "div",
        { class: "card" },
        table("Figures", ["", ...head], [...facts, ...metrics.map((metric) => figures(metric, summaries, isFair))]),
      ),
    ),
    section(
      "Convergence",
      "The best so far, on each run's training scenarios.",
      new Curves().show(curves, plotted(summaries[0])).element,
    ),
    values.length > 0 &&
      section(
        "Tuned values",
        "Those in which the winners differ. A dash is a value that the run did not tune.",
        h("div", { class: "card" }, table("Tuned values", ["Parameter", ...names], values)),
      ),
  );
}

/** @type {(metric: Metric, summaries: Summary[], ranked: boolean) => (string | (HTMLElement | false)[])[]} */
function figures(metric, summaries, ranked) {
  const all = summaries.map(({ front }) => judged(front[0]));
  const means = all.flatMap((each) => each.metrics[metric.name]?.mean ?? []);
  const differ = new Set(means.map((value) => mean(metric, value))).size > 1;
  const best = ranked && differ && mean(metric, Math[metric.higherIsBetter ? "max" : "min"](...means));
  const cells = all.map((each) => {
    const { low, high } = each.metrics[metric.name] ?? {};
    return [
      h(meanIn(metric, each) === best ? "strong" : "span", {}, meanIn(metric, each)),
      low !== high &&
        h(
          "small",
          {},
          `${mean(metric, low)} to ${mean(metric, metric.name === "score" && low !== undefined && low <= 1 ? Math.min(1, high ?? 1) : high)}`,
        ),
    ];
  });
  return [label(metric), ...cells];
}

/** @param {Summary[]} summaries */
function differences(summaries) {
  const names = new Set(summaries.flatMap(({ parameters }) => parameters.map(({ name }) => name)));
  return [...names].toSorted().flatMap((name) => {
    const values = summaries
      .map(({ parameters }) => parameters.find((each) => each.name === name))
      .map((each) => (each ? shown(each, each.tuned) : "–"));
    return new Set(values).size > 1 ? [[h("code", {}, name), ...values]] : [];
  });
}
