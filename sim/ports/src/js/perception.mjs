import { amount, compare, f, measure, Vector2 } from "./vector.mjs";

/** The index of the target in a path. */
export const TARGET = 1;

export class Disc {
  constructor() {
    this.place = new Vector2();
    this.velocity = new Vector2();
    this.radius = 0;
  }
}

export class Wall {
  constructor() {
    this.from = new Vector2();
    this.to = new Vector2();
  }

  /**
   * Writes the point that is nearest to the agent.
   * @param {Vector2} out
   */
  nearest(out) {
    return out.scale(nearestShare(this.from, out.copy(this.to).subtract(this.from))).add(this.from);
  }
}

/**
 * Where on a segment, from 0 at its start to 1 at its end, it comes nearest to the origin.
 * @param {Vector2} from
 * @param {Vector2} along
 */
export function nearestShare(from, along) {
  const { squared } = measure(along);
  amount.value = squared > 0 ? Math.min(Math.max(f(-compare(from, along).dot / squared), 0), 1) : 0;
  return amount;
}

/** @template T */
class Pool {
  /** @param {new () => T} Item */
  constructor(Item) {
    this.Item = Item;
    /** @type {T[]} */
    this.items = [];
    this.count = 0;
  }

  clear() {
    this.count = 0;
  }

  next() {
    if (this.count === this.items.length) this.items.push(new this.Item());
    return this.items[this.count++];
  }
}

/** @extends {Pool<Disc>} */
export class Discs extends Pool {
  /**
   * @param {number} x
   * @param {number} y
   * @param {number} radius
   */
  add(x, y, radius, vx = 0, vy = 0) {
    const disc = this.next();
    disc.place.x = f(x);
    disc.place.y = f(y);
    disc.radius = f(radius);
    disc.velocity.x = f(vx);
    disc.velocity.y = f(vy);
  }
}

/** @extends {Pool<Wall>} */
export class Walls extends Pool {
  /**
   * @param {number} fromX
   * @param {number} fromY
   * @param {number} toX
   * @param {number} toY
   */
  add(fromX, fromY, toX, toY) {
    const { from, to } = this.next();
    from.x = f(fromX);
    from.y = f(fromY);
    to.x = f(toX);
    to.y = f(toY);
  }
}

/** @extends {Pool<Vector2>} */
export class Waypoints extends Pool {
  /**
   * @param {number} x
   * @param {number} y
   */
  add(x, y) {
    const point = this.next();
    point.x = f(x);
    point.y = f(y);
  }

  /**
   * Writes the way from a waypoint to the next.
   * @param {number} i
   * @param {Vector2} out
   */
  leg(i, out) {
    return out.copy(this.items[i + 1]).subtract(this.items[i]);
  }
}

export class Subject {
  constructor() {
    this.isPresent = false;
    this.place = new Vector2();
    this.velocity = new Vector2();
    this.heading = new Vector2().set(1, 0);
  }

  clear() {
    this.isPresent = false;
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  set(x, y, vx = 0, vy = 0) {
    this.isPresent = true;
    this.place.x = f(x);
    this.place.y = f(y);
    this.velocity.x = f(vx);
    this.velocity.y = f(vy);
    return this;
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  facing(x, y) {
    this.heading.x = f(x);
    this.heading.y = f(y);
    return this;
  }
}

export class Perception {
  constructor() {
    this.velocity = new Vector2();
    this.heading = new Vector2().set(1, 0);
    this.target = new Subject();
    this.threat = new Subject();
    this.leader = new Subject();
    this.path = new Waypoints(Vector2);
    this.obstacles = new Discs(Disc);
    this.walls = new Walls(Wall);
    this.neighbours = new Discs(Disc);
    this.strangers = new Discs(Disc);
    this.pickups = new Discs(Disc);
  }

  clear() {
    this.target.isPresent = this.threat.isPresent = this.leader.isPresent = false;
    this.path.count = this.obstacles.count = this.walls.count = 0;
    this.neighbours.count = this.strangers.count = this.pickups.count = 0;
  }
}
