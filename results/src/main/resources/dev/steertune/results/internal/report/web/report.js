// A finished run, from the verdict down to the small print.

/** @import { ExportUrl, ReportData } from "./types.js" */
/** @import { Tune } from "./values-panel.js" */
import { h, section, table } from "./dom.js";
import { front } from "./front.js";
import { Playground } from "./playground.js";
import { noReplay, Replay } from "./replay.js";
import { convergence, leaderboard, learning } from "./search.js";
import { importance, robustness, tunedValues } from "./values.js";
import { verdict } from "./verdict.js";
import { capital, count, mayFailMore, measured, picksOf } from "./format.js";

/** @type {(data: ReportData, exportUrl?: ExportUrl, tune?: Tune) => HTMLElement} */
export function report(data, exportUrl, tune) {
  const { summary, replays } = data;
  const replay = replays.scenes.length > 0 ? new Replay(replays, sides(data)) : undefined;
  const playground = "unavailable" in data.playground ? undefined : new Playground(data.playground, tune);
  const omissions = [
    ...(replay ? replays.omissions : []),
    ...(replay && "unavailable" in data.playground ? [data.playground.unavailable] : []),
    ...(replay && summary.front.some(({ id }) => !(id in replay.scene.takes))
      ? ["Only the named picks of the front have replays."]
      : []),
  ];
  return h(
    "article",
    {},
    verdict(data),
    replay?.element ?? noReplay(replays),
    playground?.element,
    summary.learning && learning(summary, summary.learning),
    measured(summary).length > 0 && front(data, replay, playground, exportUrl),
    convergence(summary),
    leaderboard(summary),
    importance(summary),
    tunedValues(summary),
    robustness(summary),
    failures(data),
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
    h("footer", {}, `Run ${summary.run}, tuned by steertune ${data.version} with the ${summary.engine} engine.`),
  );
}

/** The start, and the named picks. Picks that are one parameter file are one choice. */
function sides(/** @type {ReportData} */ { summary, verdict }) {
  const { start, front, learning } = summary;
  return {
    names: ["Before", "After"],
    first: { id: start.id, label: verdict.start, combiner: start.combiner },
    others: front.flatMap((solution) => {
      const names = picksOf(summary, solution).join(", ");
      const label = solution.id === start.id ? `${names} (the start)` : names;
      return names ? [{ id: solution.id, label, combiner: solution.combiner }] : [];
    }),
    roles: learning?.members.map(({ role }) => role) ?? [],
  };
}

/** @param {ReportData} data */
function failures({ summary, failures }) {
  const rows = failures.map(({ scenario, seed, set, why }) => [
    [scenario, seed !== "" && h("small", {}, `seed ${seed}`)],
    set,
    capital(why),
  ]);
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
