// Figures and names as people read them.

/** @import { Estimate, Figures, Metric, ReportData, Solution, Summary } from "./types.js" */

/** @type {(metric: string) => boolean} */
export const isShare = (metric) => ["success", "completed", "progress"].includes(metric);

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

/** 100% only if it is all. */
export const percent = (/** @type {number} */ share) => `${share < 1 ? Math.min(99, Math.round(100 * share)) : 100}%`;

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

/** @type {(metric: Metric, change: number) => string} */
export const signed = (metric, change) =>
  (change > 0 ? "+" : "") +
  number(isShare(metric.name) ? Math.round(1000 * Math.max(-1, Math.min(1, change))) / 10 || 0 : change);

/** @type {Record<string, string | undefined>} */
const LABELS = { pickups: "Pick-ups", stuckTime: "Time stuck" };

/** @type {(text: string) => string} */
export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** @type {(metric: Pick<Metric, "name">) => string} */
export const label = ({ name }) => (Object.hasOwn(LABELS, name) && LABELS[name]) || capital(name);

/** @type {(metric: Metric, gain: Estimate | undefined) => "better" | "worse" | "unclear" | "same" | "unknown"} */
export function judge(metric, gain) {
  if (!gain) return "unknown";
  if (gain.mean === 0 && !gain.low && !gain.high) return "same";
  if ((gain.low ?? gain.mean) * (gain.high ?? gain.mean) <= 0) return "unclear";
  return gain.mean > 0 === metric.higherIsBetter ? "better" : "worse";
}

/** The metrics that some solution has, less counts of things that the scenarios lack. */
export function measured(/** @type {Summary} */ summary) {
  const solutions = [summary.start, ...summary.front];
  const counts = (/** @type {string} */ name, /** @type {number | undefined} */ value) =>
    value !== undefined && (value !== 0 || !["pickups", "catches"].includes(name));
  return summary.metrics.filter(({ name }) => solutions.some((each) => counts(name, each.train.metrics[name]?.mean)));
}

/** Those that the job cares about. */
export function mainMetrics(/** @type {Summary} */ summary) {
  const { goals, limits } = summary.objectives;
  const names = new Set(["success", summary.headline, ...[...goals, ...limits].map((each) => each.metric)]);
  return [...names].flatMap((name) => measured(summary).filter((metric) => metric.name === name));
}

/** The names by which `export --pick` knows a solution. */
export const picksOf = (/** @type {Summary} */ summary, /** @type {Solution} */ solution) =>
  Object.keys(summary.picks).filter((name) => summary.picks[name] === solution.id);

/** What the run is compared with. */
export const startName = (/** @type {ReportData} */ data) =>
  data.summary.learning ? "the best single combiner" : data.ownStart ? "your starting values" : "the defaults";

/** The figures on which a solution is judged: those of the test, if there was one. */
export const judged = (/** @type {Solution} */ solution) => solution.test ?? solution.train;

/** A summary keeps its first 200 failures. */
export const mayFailMore = (/** @type {Summary} */ summary) => summary.failures.length >= 200;

/** A value on an axis. */
export function tick(/** @type {string} */ metric, /** @type {number} */ value) {
  const digits = (isShare(metric) ? 100 * value : value).toLocaleString("en", { maximumSignificantDigits: 5 });
  return isShare(metric) ? `${digits}%` : digits;
}
