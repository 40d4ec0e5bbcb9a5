// A metric over the episodes spent, for one run or several.

/** @import { Means, Metric } from "./types.js" */
import { colour, field, h, put, select, whenLookChanges } from "./dom.js";
import { isShare, label, mean, tick } from "./format.js";

const HEIGHT = 260;
const DASHES = [[], [8, 5], [2, 4]];

/** @typedef {{name: string, points: {episodes: number, metrics: Means}[]}} Curve */

export class Curves {
  /** @type {Curve[]} */
  curves = [];
  /** @type {Pick<Metric, "name" | "unit">[]} */
  metrics = [];
  /** @type {import("uplot") | undefined} */
  plot;
  host = h("div", { class: "curves", role: "img" });
  choice = select([], () => this.draw());
  element = h("div", { class: "card" }, h("div", { class: "controls" }, field("Metric", this.choice)), this.host);

  /** @param {boolean} stepped whether a value holds until the next, as a best so far does */
  constructor(stepped = true) {
    this.stepped = stepped;
    whenLookChanges(this.host, () => this.draw());
  }

  /** @param {Curve[]} curves @param {Pick<Metric, "name" | "unit">[]} metrics to choose from, the first to begin with */
  show(curves, metrics) {
    this.curves = curves;
    if (this.metrics.length === 0) {
      this.metrics = metrics.filter(({ name }) =>
        curves.some((curve) => curve.points.some((point) => name in point.metrics)),
      );
      put(
        this.choice,
        this.metrics.map((metric) => h("option", {}, label(metric))),
      );
    }
    this.draw();
    return this;
  }

  draw() {
    const metric = this.metrics[this.choice.selectedIndex];
    if (!metric || this.host.clientWidth === 0) return;
    const tables = this.curves.map(({ points }) => {
      const values = new Map(points.map((point) => [point.episodes, point.metrics[metric.name] ?? null]));
      return /** @type {import("uplot").AlignedData} */ ([[...values.keys()], [...values.values()]]);
    });
    const ends = this.curves.map(
      ({ name, points }) =>
        `${name} from ${[0, -1].map((i) => mean(metric, points.at(i)?.metrics[metric.name])).join(" to ")}`,
    );
    this.host.setAttribute("aria-label", `${label(metric)} over the episodes: ${ends.join("; ")}`);
    this.plot?.destroy();
    this.plot = new uPlot(this.options(metric), uPlot.join(tables), this.host);
  }

  /** @param {Pick<Metric, "name" | "unit">} metric @returns {import("uplot").Options} */
  options(metric) {
    const font = `12px ${getComputedStyle(this.host).fontFamily}`;
    const axis = { stroke: colour("muted"), font, grid: { stroke: colour("line"), width: 1 }, ticks: { show: false } };
    /** @type {import("uplot").Range.Function} */
    const range = (_, least, most) => {
      const margin = 0.08 * (most - least || Math.abs(most) || 1);
      const isBounded = isShare(metric.name) || (metric.name === "score" && most <= 1);
      return [
        least >= 0 ? Math.max(0, least - margin) : least - margin,
        Math.min(isBounded ? 1 : Infinity, most + margin),
      ];
    };
    return {
      width: this.host.clientWidth,
      height: HEIGHT,
      scales: { x: { time: false, range: (_, __, most) => [0, most || 1] }, y: { range } },
      cursor: { y: false, drag: { x: false } },
      axes: [
        { ...axis, label: "Episodes", labelFont: font, labelSize: 18, size: 30, space: 80 },
        { ...axis, size: 56, values: (_, ticks) => ticks.map((value) => tick(metric.name, value)) },
      ],
      series: [
        { label: "Episodes", value: (plot, value) => (value ?? plot.data[0].at(-1) ?? 0).toLocaleString("en") },
        ...this.curves.map(({ name, points }, i) => ({
          label: name,
          stroke: colour(`series-${i % 6}`),
          width: 2,
          dash: DASHES[i % DASHES.length],
          paths: this.stepped ? uPlot.paths.stepped?.({ align: 1 }) : undefined,
          points: { show: !this.stepped || points.length === 1 },
          /** @type {import("uplot").Series.Value} */
          value: (_, __, ___, index) => {
            const upTo = index === null ? Infinity : (this.plot?.data[0][index] ?? Infinity);
            return mean(metric, points.findLast((point) => point.episodes <= upTo)?.metrics[metric.name]);
          },
        })),
      ],
    };
  }
}
