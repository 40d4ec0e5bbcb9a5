// A finished run, from the verdict down to the small print.

/** @import { ExportUrl, ReportData, Summary } from "./types.js" */
import { h, section, table } from "./dom.js";
import { front } from "./front.js";
import { Replay } from "./replay.js";
import { convergence, leaderboard, learning } from "./search.js";
import { importance, robustness, tunedValues } from "./values.js";
import { verdict } from "./verdict.js";
import { count, mayFailMore, measured } from "./format.js";

/** @type {(data: ReportData, exportUrl?: ExportUrl) => HTMLElement} */
export function report(data, exportUrl) {
  const { summary, replays } = data;
  const replay = replays.scenes.length > 0 ? new Replay(data) : undefined;
  const omissions = [
    ...(replay ? replays.omissions : []),
    ...(replay && summary.front.some(({ id }) => !(id in replay.scene.takes))
      ? ["Only the named picks of the front have replays."]
      : []),
    ...(summary.learning ? ["The network's weights are in params.json alone."] : []),
  ];
  return h(
    "article",
    {},
    verdict(data),
    replay?.element ??
      section(
        "Replay",
        "",
        replays.omissions.map((text) => h("p", { class: "notice" }, text)),
      ),
    summary.learning && learning(summary, summary.learning),
    measured(summary).length > 0 && front(data, replay, exportUrl),
    convergence(summary),
    leaderboard(summary),
    importance(summary),
    tunedValues(summary),
    robustness(summary),
    failures(summary),
    omissions.length > 0 &&
      section(
        "What this page leaves out",
        "",
        h(
          "ul",
          { class: "lead" },
          omissions.map((text) => h("li", {}, text)),
        ),
      ),
    h(
      "footer",
      {},
      `Run ${summary.run}, tuned by steertune ${data.version} with the ${summary.engine} engine. The ranges under the first figures are 95% confidence intervals of the change.`,
    ),
  );
}

/**
 * Our simulator fails a finished episode only for collisions, but a game has its own reasons.
 * @param {Summary["failures"][number]} failure
 */
function reason({ ending, metrics }) {
  if (ending !== "completed") return ending.replace(/^time-limit$/, "out of time");
  return metrics.collisions ? count(metrics.collisions, "collision") : "no success";
}

/** @param {Summary} summary */
function failures(summary) {
  const rows = summary.failures.map((failure) => [failure.scenario, failure.set, reason(failure)]);
  const title = `${mayFailMore(summary) ? "The first " : ""}${count(rows.length, "episode")}`;
  return (
    rows.length > 0 &&
    section(
      "Where it fails",
      "",
      h(
        "details",
        { class: "card", open: rows.length <= 8 },
        h("summary", {}, title),
        table("Failures", ["Scenario", "Set", "Why"], rows, 3),
      ),
    )
  );
}
