import { Behaviour } from "./behaviour.mjs";
import { Disc } from "./perception.mjs";
import { amount, f, measure, Scalar, Vector2 } from "./vector.mjs";
/** @import { Agent } from "./agent.mjs" */
/** @import { Part } from "./part.mjs" */
/** @import { Discs } from "./perception.mjs" */

/** What alignment and cohesion share: the neighbours within a range. */
class Flocking extends Behaviour {
  /**
   * @param {Part} part
   * @param {Agent} agent
   */
  constructor(part, agent) {
    super(agent);
    this.range = this.ranges.movers = part.number("range");
    this.places = new Vector2();
    this.velocities = new Vector2();
  }

  /**
   * Sums up those that are near, and counts them.
   * @param {Discs} neighbours
   */
  gather(neighbours) {
    this.places.clear();
    this.velocities.clear();
    let count = 0;
    for (let i = 0; i < neighbours.count; i++) {
      const neighbour = neighbours.items[i];
      const within = f(f(this.range + this.agent.radius) + neighbour.radius);
      if (measure(neighbour.place).squared <= f(within * within)) {
        this.places.add(neighbour.place);
        this.velocities.add(neighbour.velocity);
        count++;
      }
    }
    return count;
  }
}

/** Matches the mean velocity of the neighbours. */
export class Alignment extends Flocking {
  /** @type {Behaviour["wish"]} */
  wish(seen, wishes) {
    const count = this.gather(seen.neighbours);
    if (count === 0) return;
    const { agent, goal } = this;
    goal.speed = Math.min(f(measure(this.velocities).length / count), agent.maxSpeed);
    goal.place.copy(this.velocities);
    wishes.addDirection(goal);
  }
}

/** Seeks the centre of the neighbours. */
export class Cohesion extends Flocking {
  /** @type {Behaviour["wish"]} */
  wish(seen, wishes) {
    if (this.gather(seen.neighbours) === 0) return;
    this.goal.place.copy(this.places);
    wishes.addDirection(this.goal);
  }
}

const UNIT_LENGTH = new Scalar(1);

/** Pushes away from everything near, and harder from what is nearer. */
export class Separation extends Behaviour {
  /**
   * @param {Part} part
   * @param {Agent} agent
   */
  constructor(part, agent) {
    super(agent);
    this.range = part.number("range");
    this.falloff = part.choice("falloff", "linear", "squared", "inverse-square");
    this.obstacles = part.flag("obstacles");
    this.ranges = { movers: this.range, obstacles: this.obstacles ? this.range : 0 };
    this.nearest = new Disc();
  }

  /** @type {Behaviour["steer"]} */
  steer(seen, out) {
    this.pushFromAll(seen.neighbours, out.clear());
    this.pushFromAll(seen.strangers, out);
    if (this.obstacles) {
      this.pushFromAll(seen.obstacles, out);
      for (let i = 0; i < seen.walls.count; i++) {
        seen.walls.items[i].nearest(this.nearest.place);
        this.pushFrom(this.nearest, out);
      }
    }
    out.limit(UNIT_LENGTH).scale(this.agent.maxAcceleration);
  }

  /**
   * @param {Discs} discs
   * @param {Vector2} sum
   */
  pushFromAll(discs, sum) {
    for (let i = 0; i < discs.count; i++) this.pushFrom(discs.items[i], sum);
  }

  /**
   * @param {Disc} disc
   * @param {Vector2} sum
   */
  pushFrom(disc, sum) {
    const touching = f(disc.radius + this.agent.radius);
    const within = f(touching + this.range);
    const { length: distance, squared } = measure(disc.place);
    if (squared > f(within * within) || squared === 0) return;
    let push = f(1 - f(f(distance - touching) * f(1 / this.range)));
    if (distance <= touching) push = 1;
    else if (this.falloff === "inverse-square") push = f(f(touching * touching) / squared);
    else if (this.falloff === "squared") push = f(push * push);
    amount.value = -f(push / distance);
    sum.addScaled(disc.place, amount);
  }
}
