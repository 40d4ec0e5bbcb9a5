// The place of an obstacle or a pick-up that follows waypoints at a steady speed, computed as the simulator does.

/** @import { Motion } from "./playground-types.js" */

/** Not Math.hypot, whose last bit differs from the simulator's. */
export const length = (/** @type {number} */ x, /** @type {number} */ y) => Math.sqrt(x * x + y * y);

/** The distance from the origin to a segment. */
export function segmentDistance(/** @type {number[]} */ [fromX, fromY], /** @type {number[]} */ [toX, toY]) {
  const [alongX, alongY] = [toX - fromX, toY - fromY];
  const share = Math.max(0, Math.min(1, -(fromX * alongX + fromY * alongY) / (alongX ** 2 + alongY ** 2) || 0));
  return length(fromX + share * alongX, fromY + share * alongY);
}

/** Out through the points, and back through them to the start. */
export const thereAndBack = (/** @type {number[][]} */ points, /** @type {number[]} */ start) => [
  ...points,
  ...points.slice(0, -1).toReversed(),
  start,
];

export class Script {
  next = 0;

  /** @param {number} x @param {number} y @param {Motion} motion */
  constructor(x, y, { points, speed, mode }) {
    this.x = x;
    this.y = y;
    this.speed = speed;
    this.repeats = mode !== "open";
    this.stops = mode === "back-and-forth" ? thereAndBack(points, [x, y]) : this.repeats ? [...points, [x, y]] : points;
  }

  /** @param {number} seconds */
  advance(seconds) {
    const { stops } = this;
    let left = this.speed * seconds;
    for (let passed = 0; this.next < stops.length && left > 0 && passed <= stops.length; passed++) {
      const [x, y] = stops[this.next];
      const distance = length(x - this.x, y - this.y);
      const share = distance > left ? left / distance : 1;
      this.x += share * (x - this.x);
      this.y += share * (y - this.y);
      left -= distance;
      if (left >= 0) this.next = this.repeats ? (this.next + 1) % stops.length : this.next + 1;
    }
  }
}
