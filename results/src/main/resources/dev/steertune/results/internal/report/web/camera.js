// What part of a scenario a canvas shows.

/** @import { World } from "./world.js" */

const PADDING = 12;
/** The room that is left round an open scenario, in the agents' radii. */
const MARGIN = 3;

/** Both sides of the playground share one, so that they have one scale. */
export class Camera {
  zoom = 1;
  left = Infinity;
  right = -Infinity;
  bottom = Infinity;
  top = -Infinity;

  /** Fits the obstacles, the agents and their goals. */
  constructor(/** @type {World} */ { terrain, scenario, members }) {
    this.upward = scenario.yDown ? 1 : -1;
    this.radius = members[0].agent.radius;
    for (const { shape } of terrain.shapes.values()) {
      shape.rings[0].forEach(([x, y]) => this.include(x, y, shape.radius ?? 0));
    }
    for (const { starts, task } of scenario.agents) {
      starts.forEach(({ x, y }) => this.include(x, y, MARGIN * this.radius));
      task.points.forEach(([x, y]) => this.include(x, y, Math.max(task.tolerance, MARGIN * this.radius)));
    }
    for (const { x, y, radius, motion } of [...scenario.movers, ...scenario.pickups]) {
      [[x, y], ...(motion?.points ?? [])].forEach(([atX, atY]) => this.include(atX, atY, radius + this.radius));
    }
  }

  get aspect() {
    return (this.right - this.left) / (this.top - this.bottom);
  }

  include(/** @type {number} */ x, /** @type {number} */ y, /** @type {number} */ radius) {
    this.left = Math.min(this.left, x - radius);
    this.right = Math.max(this.right, x + radius);
    this.bottom = Math.min(this.bottom, y - radius);
    this.top = Math.max(this.top, y + radius);
  }

  /** Pixels to a unit. */
  scale(/** @type {HTMLCanvasElement} */ { clientWidth, clientHeight }) {
    const across = (clientWidth - 2 * PADDING) / (this.right - this.left);
    return this.zoom * Math.min(across, (clientHeight - 2 * PADDING) / (this.top - this.bottom));
  }

  /** The point to show in the middle: as near to a subject as it can be without looking past the scenario. */
  middle(/** @type {HTMLCanvasElement} */ canvas, /** @type {{x: number, y: number}} */ subject) {
    const scale = this.scale(canvas);
    /** @type {(at: number, low: number, high: number, pixels: number) => number} */
    const within = (at, low, high, pixels) => {
      const half = Math.min((high - low) / 2, (pixels / 2 - PADDING) / scale);
      return Math.max(low + half, Math.min(high - half, at));
    };
    return {
      x: within(subject.x, this.left, this.right, canvas.clientWidth),
      y: within(subject.y, this.bottom, this.top, canvas.clientHeight),
    };
  }
}
