// A scenario's obstacles: the runtime's level, and the same shapes for drawing and for picking with the pointer.

/** @import { Shape } from "./playground-types.js" */
import { Level } from "./runtime.js";
import { Script, length, segmentDistance } from "./script.js";

/** A handle is -1 while the shape is not in the level. */
/** @typedef {{shape: Shape, handle: number, dx: number, dy: number, erased: boolean, script?: Script}} Placed */

export class Terrain {
  level = new Level();
  /** @type {Map<string, Placed>} */
  shapes = new Map();
  /** @type {Placed[]} those that appear, disappear or move by themselves */
  changing = [];
  /** Counts the changes, so that a drawing knows when it is out of date. */
  version = 0;

  /** @param {Shape[]} shapes */
  constructor(shapes) {
    shapes.forEach((shape, index) => this.add(String(index), shape));
  }

  /** Does nothing if the key is taken, as several worlds may share a terrain and each makes every edit. */
  add(/** @type {string} */ key, /** @type {Shape} */ shape) {
    if (this.shapes.has(key)) return;
    const [x, y] = shape.rings[0][0];
    const script = shape.change?.motion && new Script(x, y, shape.change.motion);
    const placed = { shape, handle: -1, dx: 0, dy: 0, erased: false, script };
    this.shapes.set(key, placed);
    if (shape.change) this.changing.push(placed);
    this.setPresent(placed, isPresentAt(shape, 0));
  }

  /** Puts a shape this far from where the scenario has it. */
  move(/** @type {string} */ key, /** @type {number} */ dx, /** @type {number} */ dy) {
    const placed = this.shapes.get(key);
    if (!placed) return;
    placed.script = undefined;
    this.shift(placed, dx, dy);
  }

  erase(/** @type {string} */ key) {
    const placed = this.shapes.get(key);
    if (!placed) return;
    placed.erased = true;
    this.setPresent(placed, false);
  }

  /** Puts each shape where it is at the end of a step. */
  advance(/** @type {number} */ time, /** @type {number} */ timeStep) {
    for (const placed of this.changing) {
      const { script, shape } = placed;
      this.setPresent(placed, !placed.erased && isPresentAt(shape, time));
      script?.advance(timeStep);
      if (script) this.shift(placed, script.x - shape.rings[0][0][0], script.y - shape.rings[0][0][1]);
    }
  }

  /** The key of the last shape that is within a margin of a point. A level's outer wall is not one to pick up. */
  keyAt(/** @type {number} */ x, /** @type {number} */ y, /** @type {number} */ margin) {
    return [...this.shapes].findLast(
      ([, { shape, handle, dx, dy }]) =>
        handle >= 0 && shape.rings.length === 1 && gap(shape, x - dx, y - dy) <= margin,
    )?.[0];
  }

  /** @param {Placed} placed @param {number} dx @param {number} dy */
  shift(placed, dx, dy) {
    if (placed.dx === dx && placed.dy === dy) return;
    Object.assign(placed, { dx, dy });
    if (placed.handle >= 0) this.level.move(placed.handle, dx, dy);
    this.version++;
  }

  /** @param {Placed} placed @param {boolean} present */
  setPresent(placed, present) {
    if (present === placed.handle >= 0) return;
    if (!present) this.level.remove(placed.handle);
    placed.handle = present ? addTo(this.level, placed.shape) : -1;
    if (present && (placed.dx !== 0 || placed.dy !== 0)) this.level.move(placed.handle, placed.dx, placed.dy);
    this.version++;
  }
}

/** @type {(level: Level, shape: Shape) => number} */
function addTo(level, { rings: [points, ...holes], radius }) {
  const [[x, y], to] = points;
  if (radius !== undefined) return level.addCircle(x, y, radius);
  return points.length === 2 ? level.addWall(x, y, to[0], to[1]) : level.addPolygonWithHoles(points, holes);
}

/** @type {(shape: Shape, time: number) => boolean} */
function isPresentAt({ change }, time) {
  if (!change) return true;
  const [appear, disappear] = [change.appear ?? Infinity, change.disappear ?? Infinity];
  return appear < disappear ? time >= appear && time < disappear : time < disappear || time >= appear;
}

/** @type {(shape: Shape, x: number, y: number) => number} the distance to a shape without holes; 0 or less inside */
function gap({ rings: [points], radius }, x, y) {
  if (radius !== undefined) return length(points[0][0] - x, points[0][1] - y) - radius;
  let inside = false;
  let least = Infinity;
  points.forEach(([toX, toY], i) => {
    const [fromX, fromY] = points[(i || points.length) - 1];
    if (fromY > y !== toY > y && x - fromX < ((toX - fromX) * (y - fromY)) / (toY - fromY)) inside = !inside;
    least = Math.min(least, segmentDistance([fromX - x, fromY - y], [toX - x, toY - y]));
  });
  return inside ? 0 : least;
}
