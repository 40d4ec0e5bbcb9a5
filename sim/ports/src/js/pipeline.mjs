import { Wishes } from "./behaviour.mjs";
import { Cast } from "./cast.mjs";
import { Combiner } from "./combiners.mjs";
import { Disc, TARGET } from "./perception.mjs";
import { amount, compare, f, measure, TINY, Vector2 } from "./vector.mjs";
/** @import { Agent } from "./agent.mjs" */
/** @import { Lineup } from "./lineup.mjs" */
/** @import { Part } from "./part.mjs" */
/** @import { Perception, Wall } from "./perception.mjs" */

/** Picks a goal, cuts to a waypoint in clear sight, bends the course until it is free, and steers for it. */
export class Pipeline extends Combiner {
  /**
   * @param {Part} part
   * @param {Agent} agent
   * @param {Lineup} lineup
   */
  constructor(part, agent, lineup) {
    super(part, agent, lineup);
    this.lookAhead = part.number("lookAhead");
    this.commitment = part.number("commitment");
    this.cornering = part.number("cornering");
    this.shortcuts = part.flag("shortcuts");
    this.ranges.obstacles = this.ranges.movers = f(this.lookAhead + part.number("margin"));
    this.detours = new Detours(f(agent.radius + part.number("margin")), part.exact("attempts"));
    this.wishes = new Wishes();
    this.near = new Vector2();
    this.off = new Vector2();
  }

  /** @type {Combiner["steer"]} */
  steer(seen, out) {
    const goal = this.wishes.strongest;
    this.lineup.wish(seen, this.wishes);
    if (goal.strength > 0) this.constrain(seen, out.copy(this.decompose(seen, goal.place)));
    else out.clear();
    const straightness = Math.max(0, compare(out, seen.heading).dot);
    amount.value = f(goal.speed * f(1 - f(this.cornering * f(1 - straightness))));
    this.agent.accelerateTo(out.scale(amount), seen);
  }

  /**
   * @param {Perception} seen
   * @param {Vector2} goal
   */
  decompose(seen, goal) {
    const { detours } = this;
    const onPath = goal.x === seen.target.place.x && goal.y === seen.target.place.y;
    for (let i = seen.path.count - 1; this.shortcuts && onPath && i > TARGET; i--) {
      const waypoint = seen.path.items[i];
      detours.length = measure(waypoint).length;
      if (detours.length <= this.lookAhead && detours.isFree(seen, this.near.copy(waypoint).normalise())) {
        return waypoint;
      }
    }
    return goal;
  }

  /**
   * @param {Perception} seen
   * @param {Vector2} course
   */
  constrain(seen, course) {
    const { detours, near, off } = this;
    detours.length = Math.min(measure(course).length, this.lookAhead);
    if (detours.isFree(seen, course.normalise())) return;
    const nearIsFree = detours.find(seen, near.copy(course), this.agent.hand);
    const offIsFree = detours.find(seen, off.copy(course), -this.agent.hand);
    if (nearIsFree && offIsFree) {
      const toBeat = f(this.merit(near, course, seen).value + f(1e-5));
      course.copy(this.merit(off, course, seen).value > toBeat ? off : near);
    } else if (nearIsFree || offIsFree) {
      course.copy(nearIsFree ? near : off);
    } else {
      detours.slideAlongNearest(seen, course);
    }
  }

  /**
   * @param {Vector2} detour
   * @param {Vector2} course
   * @param {Perception} seen
   */
  merit(detour, course, seen) {
    const towardGoal = f(f(1 - this.commitment) * compare(detour, course).dot);
    amount.value = f(towardGoal + f(this.commitment * compare(detour, seen.heading).dot));
    return amount;
  }
}

const SLACK = f(1.01);
const MIN_TURN_SIN = f(0.01);

/** A course must leave room for the body. Where it does not, this suggests one that does. */
class Detours {
  /**
   * @param {number} radius
   * @param {number} attempts
   */
  constructor(radius, attempts) {
    this.cast = new Cast(radius);
    this.attempts = attempts;
    /** How far a course must be free. */
    this.length = 0;
    this.point = new Disc();
    this.second = new Vector2();
  }

  /**
   * @param {Perception} seen
   * @param {Vector2} course
   */
  isFree(seen, course) {
    this.cast.direction.copy(course);
    this.cast.distance = this.length;
    return !this.cast.hitsAnything(seen);
  }

  /**
   * Turns a unit course to one side, past one obstacle after another, and tells whether that freed it.
   * @param {Perception} seen
   * @param {Vector2} course
   * @param {number} side
   */
  find(seen, course, side) {
    for (let attempt = 0; !this.isFree(seen, course); attempt++) {
      if (attempt >= this.attempts) return false;
      const { hitWall, hitDisc } = this.cast;
      if (hitWall !== null) this.pastWall(hitWall, side, course);
      else if (hitDisc !== null) this.tangent(hitDisc, side, course);
    }
    return true;
  }

  /**
   * For a deadlock: drops the part of a blocked course that leads into the first obstacle.
   * @param {Perception} seen
   * @param {Vector2} course
   */
  slideAlongNearest(seen, course) {
    if (this.isFree(seen, course)) return;
    amount.value = -compare(course, this.cast.normal).dot;
    course.addScaled(this.cast.normal, amount);
  }

  /**
   * Past the end that lies further to that side; or, from too close for that to clear it, along the wall.
   * @param {Wall} wall
   * @param {number} side
   * @param {Vector2} out
   */
  pastWall(wall, side, out) {
    const { point, second } = this;
    if (measure(wall.nearest(point.place)).length < f(this.cast.radius * SLACK)) {
      this.tangent(point, side, out);
      return;
    }
    point.place.copy(wall.from);
    this.tangent(point, side, out);
    point.place.copy(wall.to);
    this.tangent(point, side, second);
    if (side * compare(out, second).cross > 0) out.copy(second);
  }

  /**
   * The unit course that just passes a disc on one side, or that leads slightly away from one that is too close.
   * @param {Disc} disc
   * @param {number} side
   * @param {Vector2} out
   */
  tangent(disc, side, out) {
    const sin = f(f(f(disc.radius + this.cast.radius) * SLACK) / f(measure(disc.place).length + TINY));
    out.x = sin < 1 ? f(Math.sqrt(f(1 - f(sin * sin)))) : -MIN_TURN_SIN;
    out.y = side * Math.min(sin, 1);
    out.rotate(disc.place).normalise();
  }
}
