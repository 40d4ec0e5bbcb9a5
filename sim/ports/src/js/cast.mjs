import { Disc } from "./perception.mjs";
import { amount, compare, f, measure, Vector2 } from "./vector.mjs";
/** @import { Discs, Perception, Wall, Walls } from "./perception.mjs" */

export const DEAD_AHEAD = f(1e-4);

/**
 * Slides a disc, or a ray if it has no radius, along a line, and keeps the first thing that it meets. Set the line and
 * the distance before each cast; the distance is then how far it went.
 */
export class Cast {
  /** @param {number} radius */
  constructor(radius) {
    this.radius = radius;
    this.origin = new Vector2();
    this.direction = new Vector2();
    this.distance = 0;
    this.normal = new Vector2();
    /** @type {Disc | null} */
    this.hitDisc = null;
    /** @type {Wall | null} */
    this.hitWall = null;
    this.end = new Disc();
    this.along = new Vector2();
  }

  /** @param {Perception} seen */
  hitsAnything(seen) {
    this.hitDisc = null;
    this.meetDiscs(seen.obstacles);
    this.meetDiscs(seen.neighbours);
    this.meetDiscs(seen.strangers);
    return this.hitsWalls(seen.walls) || this.hitDisc !== null;
  }

  /** @param {Walls} walls */
  hitsWalls(walls) {
    this.hitWall = null;
    for (let i = 0; i < walls.count; i++) {
      const wall = walls.items[i];
      if (this.meetsSide(wall)) this.hitWall = wall;
      this.end.place.copy(wall.from);
      if (this.meetsDisc(this.end)) this.hitWall = wall;
      this.end.place.copy(wall.to);
      if (this.meetsDisc(this.end)) this.hitWall = wall;
    }
    return this.hitWall !== null;
  }

  /**
   * The side on which to pass what was hit, +1 for left; the agent's own hand if it is dead ahead.
   * @param {number} hand
   */
  side(hand) {
    const { cross } = compare(this.direction, this.normal);
    return Math.abs(cross) < DEAD_AHEAD ? hand : cross < 0 ? -1 : 1;
  }

  /** @param {Discs} discs */
  meetDiscs(discs) {
    for (let i = 0; i < discs.count; i++) {
      if (this.meetsDisc(discs.items[i])) this.hitDisc = discs.items[i];
    }
  }

  /** @param {Disc} disc */
  meetsDisc(disc) {
    const { direction, normal } = this;
    const place = this.along.copy(disc.place).subtract(this.origin);
    const { dot: ahead, cross: aside } = compare(direction, place);
    const reach = f(disc.radius + this.radius);
    const depthSquared = f(f(reach * reach) - f(aside * aside));
    if (depthSquared <= 0 || ahead <= 0) return false;
    const entry = Math.max(0, f(ahead - f(Math.sqrt(depthSquared))));
    if (entry >= this.distance) return false;
    this.distance = amount.value = entry;
    normal.copy(direction).scale(amount).subtract(place).normalise();
    return true;
  }

  /**
   * The flat side of a wall; its ends are discs.
   * @param {Wall} wall
   */
  meetsSide(wall) {
    const { along, direction } = this;
    const { length } = measure(along.copy(wall.to).subtract(wall.from));
    if (length === 0) return false;
    const start = this.end.place.copy(this.origin).subtract(wall.from);
    const height = compare(along.normalise(), start).cross;
    const facing = height < 0 ? -1 : 1;
    const closing = facing * compare(direction, along).cross;
    if (closing <= 0) return false;
    const entry = Math.max(0, f(f(facing * height - this.radius) / closing));
    amount.value = entry;
    const at = compare(start.addScaled(direction, amount), along).dot;
    if (entry >= this.distance || at < 0 || at > length) return false;
    this.distance = entry;
    this.normal.x = -along.y * facing;
    this.normal.y = along.x * facing;
    return true;
  }
}
