// The Pareto front, and for the chosen point its figures, its parameters and how to ship it.

/** @import { ExportUrl, Metric, ReportData, Solution } from "./types.js" */
/** @import { Playground } from "./playground.js" */
/** @import { Replay } from "./replay.js" */
import { field, h, put, section, select, table, whenLookChanges } from "./dom.js";
import { scatter } from "./scatter.js";
import { isShare, label, mainMetrics, meanIn, measured, picksOf, tick, unit } from "./format.js";

/** @type {(data: ReportData, replay: Replay | undefined, playground: Playground | undefined, exportUrl?: ExportUrl) => HTMLElement} */
export function front(data, replay, playground, exportUrl) {
  const { summary } = data;
  const solutions = [
    ...summary.front,
    ...(summary.front.some(({ id }) => id === summary.start.id) ? [] : [summary.start]),
  ];
  const namesOf = (/** @type {Solution} */ solution) => [
    ...picksOf(summary, solution),
    ...(solution.id === summary.start.id ? ["start"] : []),
  ];
  const titleOf = (/** @type {Solution} */ solution) =>
    `${namesOf(solution).join(", ") || solution.id} · ${solution.combiner}`;
  const metrics = measured(summary);
  const plot = h("div", { class: "scatter" });
  const detail = h("div");
  const shipping = h("div");
  const axes = firstAxes(data).map((metric) => {
    const choice = select(
      metrics.map((each) => [each.name, label(each)]),
      draw,
    );
    choice.value = metric.name;
    return choice;
  });
  const points = select(
    solutions.map((solution) => [solution.id, titleOf(solution)]),
    choose,
  );
  const targets = select(data.targets, choose);

  function draw() {
    const [x, y] = axes.map((choice) => metrics[choice.selectedIndex]);
    const dots = solutions.flatMap((solution) => {
      const [across, up] = [x, y].map((metric) => solution.train.metrics[metric.name]?.mean);
      const about = {
        id: solution.id,
        name: namesOf(solution).join(", "),
        title: titleOf(solution),
        onFront: summary.front.includes(solution),
      };
      return across === undefined || up === undefined ? [] : [{ ...about, x: across, y: up }];
    });
    if (dots.length === 0) put(plot, h("p", { class: "lead" }, "No point has both of these metrics."));
    else scatter(plot, dots, [axis(x), axis(y)], points.value, (id) => ((points.value = id), choose()));
  }

  function choose() {
    const solution = solutions[points.selectedIndex];
    const pick = namesOf(solution)[0] ?? solution.id;
    const sets = [solution.train, ...(solution.test ? [solution.test] : [])];
    const rows = mainMetrics(summary).map((metric) => [
      label(metric),
      ...sets.map((figures) => meanIn(metric, figures)),
    ]);
    const command = `steertune export ${quoted(data.reference)} --target ${targets.value} --out export --pick ${quoted(pick)}`;
    const replays = replay && picksOf(summary, solution).length > 0;
    put(detail, table("The point's figures", ["", "Training", "Test"].slice(0, 1 + sets.length), rows));
    if (solution.test)
      detail.append(h("p", { class: "note" }, "The search saw the training scenarios, so trust the test."));
    const values = h("div", { class: "parts" }, parts(solution.parameters, ""));
    put(
      shipping,
      h(
        "pre",
        { class: "command" },
        command.split(/( )/).map((word) => (word.startsWith("--") ? h("span", {}, word) : word)),
      ),
      h(
        "div",
        { class: "controls" },
        exportUrl &&
          h("a", { class: "button primary", href: exportUrl(targets.value, pick), download: true }, "Download export"),
        copyButton(command),
        replays && h("button", { click: () => replay.show(solution.id) }, "Replay this pick"),
        playground && h("button", { click: () => playground.show(solution.id) }, "Try it in the playground"),
      ),
      solution.combiner === "policy"
        ? h("details", {}, h("summary", {}, "Its controllers' parameters"), values)
        : [h("h3", {}, "Its parameters"), values],
    );
    if (plot.isConnected) draw();
  }

  choose();
  whenLookChanges(plot, draw);
  return section(
    "Trade-offs",
    summary.front.length > 1
      ? "Each dot is a set of values that no other beat on every goal at once, in training. Choose one to see its parameters and how to export it."
      : "The front has one point: there is nothing to trade.",
    h(
      "div",
      { class: "card" },
      h(
        "div",
        { class: "columns" },
        h("div", {}, h("div", { class: "controls" }, field("Across", axes[0]), field("Up", axes[1])), plot),
        h("div", {}, h("div", { class: "controls" }, field("Point", points), field("Export as", targets)), detail),
      ),
      shipping,
    ),
  );
}

/** The two metrics in which the front's points differ, goals first. Time and distance mostly tell one story. */
function firstAxes(/** @type {ReportData} */ { summary }) {
  const goals = summary.objectives.goals.map((goal) => goal.metric).toReversed();
  const last = goals.includes("time") ? "distance" : "";
  const among = (/** @type {Solution[]} */ solutions) =>
    metrics.filter(({ name }) => new Set(solutions.map((each) => each.train.metrics[name]?.mean)).size > 1);
  const wanted = [...goals.filter((name) => name !== last), summary.headline, last];
  const metrics = wanted.flatMap((name) => measured(summary).filter((metric) => metric.name === name));
  const [x, y] = new Set([
    ...among(summary.front),
    ...among([summary.start, ...summary.front]),
    ...metrics,
    ...measured(summary),
  ]);
  // A point that looks quick and clean only because it often fails to finish must show as such.
  const finishes = [summary.start, ...summary.front].map((each) => each.train.metrics.completed?.mean ?? 1);
  const success =
    Math.max(...finishes) - Math.min(...finishes) > 0.03 && summary.metrics.find(({ name }) => name === "success");
  return [x, (success !== x && success) || y || x];
}

/** @param {Metric} metric */
function axis(metric) {
  const better = `${metric.higherIsBetter ? "higher" : "lower"} is better`;
  // The plot's margins reach past what a count or a share can be.
  const least = isShare(metric.name) || metric.name === "collisions" ? 0 : -Infinity;
  const most = isShare(metric.name) ? 1.001 : Infinity;
  return {
    title: `${label(metric)}${metric.unit && ` (${unit(metric.unit)})`}, ${better}`,
    format: (/** @type {number} */ value) => (value < least || value > most ? "" : tick(metric.name, value)),
  };
}

/**
 * One list of values for each combiner and behaviour in a parameter file.
 * @param {object} node
 * @param {string} place such as a group's name
 * @returns {HTMLElement[]}
 */
function parts(node, place) {
  const entries = Object.entries(node).filter(([key]) => !["format", "engine", "tunedFor", "type"].includes(key));
  const values = entries.filter(([, value]) => typeof value !== "object");
  const title = [place, "type" in node ? node.type : ""].filter(Boolean).join(" · ");
  const own = h(
    "div",
    {},
    h("h4", {}, title),
    h(
      "dl",
      {},
      values.map(([key, value]) => h("div", {}, h("dt", {}, key), h("dd", {}, String(value)))),
    ),
  );
  const inside = (/** @type {string} */ key, /** @type {object} */ value) => {
    if (Array.isArray(node)) return "type" in value ? place : `${place} #${Number(key) + 1}`.trim();
    return ["controllers", "default", "combiner", "behaviours"].includes(key) ? place : `${place} ${key}`.trim();
  };
  const nested = entries.flatMap(([key, value]) =>
    typeof value === "object" && value ? parts(value, inside(key, value)) : [],
  );
  return values.length > 0 || "type" in node ? [own, ...nested] : nested;
}

/** As the reader's shell must be given it. That of Windows knows no single quotes. */
function quoted(/** @type {string} */ word) {
  if (/^[\w./+][\w./+-]*$/.test(word)) return word;
  return navigator.userAgent.includes("Windows") ? `"${word}"` : `'${word.replaceAll("'", "'\\''")}'`;
}

/** @param {string} text */
function copyButton(text) {
  const say = (/** @type {string} */ words) => () => put(button, words);
  const button = h(
    "button",
    { click: () => navigator.clipboard.writeText(text).then(say("Copied"), say("Could not copy")) },
    "Copy command",
  );
  return isSecureContext && button;
}
