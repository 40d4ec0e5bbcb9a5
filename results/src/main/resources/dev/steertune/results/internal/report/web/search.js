// How the search went: convergence, the combiners' leaderboard, and a policy's learning.

/** @import { Figures, Learning, Summary } from "./types.js" */
import { Curves } from "./curves.js";
import { badge, bar, h, section, table } from "./dom.js";
import { count, judged, label, mainMetrics, meanIn, measured, percent } from "./format.js";

/** The headline metric first. */
export const plotted = (/** @type {Summary} */ summary) =>
  measured(summary).toSorted((a, b) => Number(b.name === summary.headline) - Number(a.name === summary.headline));

/** The best so far, which holds to the end of a search that had the whole budget. */
export function bestSoFar(/** @type {Summary} */ { history, effort, learning }) {
  const last = history.at(-1);
  return last && !learning ? [...history, { ...last, episodes: Math.max(last.episodes, effort.episodes) }] : history;
}

/** @param {Summary} summary */
export function convergence(summary) {
  const last = summary.history.at(-1);
  const lead =
    last && `The best so far, on the training scenarios. It last changed after ${count(last.episodes, "episode")}.`;
  const curves = new Curves().show([{ name: "Best so far", points: bestSoFar(summary) }], plotted(summary));
  return lead && section("Convergence", lead, curves.element);
}

/** @param {Summary} summary */
export function leaderboard(summary) {
  const metrics = mainMetrics(summary);
  const most = Math.max(...summary.leaderboard.map((rank) => rank.episodes));
  const tested = summary.leaderboard.every(({ best }) => best.test);
  const rows = summary.leaderboard.map(({ best, episodes }, i) => [
    [
      h("span", { class: "rank" }, String(i + 1)),
      best.combiner,
      " ",
      best.id === summary.front[0].id && badge("winner", "good"),
    ],
    ...metrics.map((metric) => [meanIn(metric, best.train), tested && h("small", {}, meanIn(metric, best.test))]),
    [episodes.toLocaleString("en"), h("small", {}, bar(episodes / most))],
  ]);
  return (
    rows.length > 1 &&
    section(
      "Combiners",
      `Each combiner's best, in training${tested ? " and, in small print, on the test, which played no part in the ranking" : ""}. Those that fell behind got fewer episodes.`,
      h("div", { class: "card" }, table("Leaderboard", ["Combiner", ...metrics.map(label), "Episodes"], rows)),
    )
  );
}

/** @type {(summary: Summary, learning: Learning) => HTMLElement} */
export function learning(summary, { curve, chosen, members, random, oracle, families }) {
  const points = curve.map(({ episodes, validation }) => ({ episodes, metrics: validation }));
  const flat = [points[0], { ...points[0], episodes: points[points.length - 1].episodes }];
  const curves = new Curves(false).show(
    [
      { name: "Policy", points },
      { name: "Best single combiner", points: flat },
    ],
    plotted(summary),
  );
  const [metric] = mainMetrics(summary);
  const row = (/** @type {string} */ name, /** @type {Figures[]} */ ...all) => [
    name,
    ...all.map((figures) => meanIn(metric, figures)),
  ];
  const names = members.map(({ combiner }, i) => `${i + 1}: ${combiner} `);
  const shares = members.map(({ role, share }, i) => [[names[i], badge(role)], bar(share), percent(share)]);
  const favourite = (/** @type {number[]} */ shares) => {
    const most = shares.indexOf(Math.max(...shares));
    return [names[most], badge(members[most].role), ` ${percent(shares[most])}`];
  };
  const kinds = (families.length > 1 ? families : []).map((family) => [
    ...row(family.name, family.policy, family.baseline, family.random, family.oracle),
    favourite(family.shares),
  ]);
  return section(
    "Learning",
    `The policy on the validation scenarios. The one that was kept had learnt from ${count(curve[chosen].episodes, "episode")}.`,
    curves.element,
    h(
      "div",
      { class: "card ranking" },
      table("The policy's controllers", ["Controller", "", "Share of decisions"], shares),
    ),
    h(
      "div",
      { class: "card" },
      table(
        `${label(metric)} by kind of scenario`,
        [label(metric), "Policy", "Best single", "Random choice", "Best in hindsight", "Mostly chooses"],
        [
          [
            ...row("All scenarios", judged(summary.front[0]), judged(summary.start), random, oracle),
            favourite(members.map(({ share }) => share)),
          ],
          ...kinds,
        ],
      ),
    ),
  );
}
