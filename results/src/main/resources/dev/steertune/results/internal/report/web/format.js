// Figures and names as people read them.

/** @import { Figures, Metric, Solution, Summary } from "./types.js" */

/** @type {(metric: string) => boolean} */
export const isShare = (metric) => ["success", "completed", "progress", "arrived"].includes(metric);

/** To three digits, but with every digit before the point. */
export function number(/** @type {number} */ value, trailingZeros = false) {
  const digits = { minimumSignificantDigits: trailingZeros && value !== 0 ? 3 : 1, maximumSignificantDigits: 3 };
  return value.toLocaleString("en", Math.abs(value) >= 100 ? { maximumFractionDigits: 0 } : digits).replace("-", "−");
}

/** @type {(amount: number, noun: string) => string} */
export const count = (amount, noun) => `${amount.toLocaleString("en")} ${noun}${amount === 1 ? "" : "s"}`;

/** @type {(seconds: number) => string} */
export const duration = (seconds) =>
  seconds < 120
    ? `${number(seconds)} s`
    : seconds < 7200
      ? `${number(seconds / 60)} min`
      : `${number(seconds / 3600)} h`;

/** @type {(instant: string) => string} */
export const moment = (instant) =>
  new Date(instant).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });

/** 100% only if it is all, and 0% only if it is none. An interval's end may lie past those. */
export const percent = (/** @type {number} */ share) =>
  `${share >= 1 ? 100 : share <= 0 ? 0 : Math.max(1, Math.min(99, Math.round(100 * share)))}%`;

/** Lengths are in the game's own unit, which has no name here. */
export const unit = (/** @type {string} */ declared) => declared.replace("length", "units").replace(/^degrees$/, "°");

/** @type {(text: string, declared: string) => string} */
export const withUnit = (text, declared) =>
  declared === "" ? text : `${text}${unit(declared) === "°" ? "" : "\u00a0"}${unit(declared)}`;

/** @type {(metric: Pick<Metric, "name" | "unit">, value: number | undefined) => string} */
export function mean(metric, value) {
  if (value === undefined) return "–";
  return isShare(metric.name) ? percent(value) : withUnit(number(value, true), metric.unit === "s" ? "s" : "");
}

/** @type {(metric: Metric, figures: Figures | undefined) => string} */
export const meanIn = (metric, figures) => mean(metric, figures?.metrics[metric.name]?.mean);

/** @type {Record<string, string | undefined>} */
const LABELS = { pickups: "Pick-ups", stuckTime: "Time stuck" };

/** @type {(text: string) => string} */
export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** @type {(metric: Pick<Metric, "name">) => string} */
export const label = ({ name }) => (Object.hasOwn(LABELS, name) && LABELS[name]) || capital(name);

/** The metrics that some solution has, less counts of things that the scenarios lack. */
export function measured(/** @type {Summary} */ summary) {
  const solutions = [summary.start, ...summary.front];
  const counts = (/** @type {string} */ name, /** @type {number | undefined} */ value) =>
    value !== undefined && (value !== 0 || !["pickups", "catches"].includes(name));
  return summary.metrics.filter(({ name }) => solutions.some((each) => counts(name, each.train.metrics[name]?.mean)));
}

/** Those that the job cares about, and those that a player sees. */
export function mainMetrics(/** @type {Summary} */ summary) {
  const { goals, limits } = summary.objectives;
  const names = new Set([
    "success",
    summary.headline,
    ...[...goals, ...limits].map((each) => each.metric),
    "jitter",
    "clearance",
  ]);
  return [...names].flatMap((name) => measured(summary).filter((metric) => metric.name === name));
}

/** The names by which `export --pick` knows a solution. */
export const picksOf = (/** @type {Summary} */ summary, /** @type {Solution} */ solution) =>
  Object.keys(summary.picks).filter((name) => summary.picks[name] === solution.id);

/** The names of episodes, with the seed where a name is there more than once. */
export const withSeeds = (/** @type {{name: string, seed: string}[]} */ episodes) =>
  episodes.map(({ name, seed }) =>
    episodes.filter((other) => other.name === name).length > 1 ? `${name}, seed ${seed}` : name,
  );

/** The figures on which a solution is judged: those of the test, or else those by which the winner was chosen. */
export const judged = (/** @type {Solution} */ solution) => solution.test ?? solution.validation ?? solution.train;

/** A summary keeps its first 200 failures. */
export const mayFailMore = (/** @type {Summary} */ summary) => summary.failures.length >= 200;

/** A value on an axis. */
export function tick(/** @type {string} */ metric, /** @type {number} */ value) {
  const digits = (isShare(metric) ? 100 * value : value).toLocaleString("en", { maximumSignificantDigits: 5 });
  return isShare(metric) ? `${digits}%` : digits;
}
