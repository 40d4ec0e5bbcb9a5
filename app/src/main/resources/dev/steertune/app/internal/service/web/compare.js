// Finished runs beside each other: their figures, their convergence, and the values in which they differ.

/** @import { Metric, Summary } from "./types.js" */
import { call, runUrl } from "./api.js";
import { Curves } from "./curves.js";
import { h, section, table } from "./dom.js";
import { heading } from "./parts.js";
import { bestSoFar, plotted } from "./search.js";
import { shown } from "./values.js";
import { duration, judged, label, mean, meanIn, measured, moment } from "./format.js";

/** @typedef {{created: string, seed: number, scenarios: Record<string, {hash: string}[]>}} Manifest */

/** @param {string[]} ids */
export async function compareView(ids) {
  const all = (/** @type {string} */ file) => Promise.all(ids.map((id) => call(runUrl(id, file))));
  /** @type {[Summary[], Manifest[]]} */
  const [summaries, manifests] = await Promise.all([all("summary.json"), all("run.json")]);
  const names = summaries.map(({ name }, i) => `${String.fromCharCode(65 + i)}: ${name}`);
  const head = names.map((name, i) => h("a", { href: `#/runs/${ids[i]}` }, name));
  const metrics = [...new Map(summaries.flatMap(measured).map((metric) => [metric.name, metric])).values()];
  const sets = manifests.map(({ scenarios: { test, train } }) =>
    String((test.length > 0 ? test : train).map(({ hash }) => hash).toSorted()),
  );
  const isFair = new Set(sets).size === 1;
  const facts = [
    ["Started", ...manifests.map(({ created }) => moment(created))],
    ["Combiner", ...summaries.map(({ front }) => front[0].combiner)],
    ["Seed", ...manifests.map(({ seed }) => String(seed))],
    [
      "Effort",
      ...summaries.map(({ effort }) => [
        `${effort.episodes.toLocaleString("en")} episodes`,
        h("small", {}, duration(effort.seconds)),
      ]),
    ],
    [
      "Measured on",
      ...summaries.map(({ test }) => ({ none: "training", scenarios: "test", seeds: "new seeds" })[test]),
    ],
  ];
  const curves = summaries.map((summary, i) => ({ name: names[i], points: bestSoFar(summary) }));
  const values = differences(summaries);
  return h(
    "div",
    { class: "comparison" },
    heading("Compare runs"),
    h(
      "p",
      { class: "lead" },
      "Each run's winner, with 95% confidence intervals in small print.",
      isFair && " The best of a row is in bold.",
    ),
    !isFair &&
      h(
        "p",
        { class: "notice" },
        "These runs were measured on different scenarios, so their figures do not rank them.",
      ),
    h(
      "div",
      { class: "card" },
      table("Figures", ["", ...head], [...facts, ...metrics.map((metric) => figures(metric, summaries, isFair))]),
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
      low !== high && h("small", {}, `${mean(metric, low)} to ${mean(metric, high)}`),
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
