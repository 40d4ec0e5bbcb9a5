import { Mapping } from "./context-map.mjs";
import { amount, f, measure, Scalar, Vector2 } from "./vector.mjs";
/** @import { Agent } from "./agent.mjs" */
/** @import { ContextMap } from "./context-map.mjs" */
/** @import { Part } from "./part.mjs" */
/** @import { Perception } from "./perception.mjs" */
/** @import { Sense } from "./steertune.mjs" */

/** Further than any level is wide, and still safe to square. */
const FAR = new Scalar(f(1e12));

/** A place that a behaviour would like to go to, how much, and how fast. */
export class Wish {
  /** @param {number} speed */
  constructor(speed) {
    this.place = new Vector2();
    this.strength = 1;
    this.speed = speed;
  }
}

/** Takes wishes, and keeps the first of the strongest. Context steering also has them painted into a map. */
export class Wishes {
  /**
   * @param {Mapping} fading how interest falls with distance
   * @param {ContextMap | null} map
   */
  constructor(fading = new Mapping("inverse-linear"), map = null) {
    this.fading = fading;
    this.map = map;
    this.strongest = new Wish(0);
    /** That of the behaviour which is wishing. */
    this.weight = 1;
  }

  clear() {
    this.strongest.strength = 0;
    this.map?.clear();
  }

  /** @param {Wish} wish */
  add(wish) {
    const { map, strongest } = this;
    const strength = f(wish.strength * this.weight);
    const leadsNowhere = wish.place.isZero();
    if (strength > strongest.strength) {
      strongest.place.copy(wish.place);
      strongest.strength = strength;
      strongest.speed = wish.speed;
      if (map !== null && leadsNowhere) strongest.speed = 0;
    }
    if (map !== null && strength > 0 && !leadsNowhere) {
      map.centre.towards(wish.place);
      map.half.degrees = 0;
      map.level.value = strength;
      map.paint();
    }
  }

  /**
   * Takes the wish's place for a direction in which to go on and on.
   * @param {Wish} wish
   */
  addDirection(wish) {
    wish.place.normalise().scale(FAR);
    this.add(wish);
  }
}

/** One urge of one agent. It overrides either steer or wish, and gets the other from that. */
export class Behaviour {
  /** @param {Agent} agent */
  constructor(agent) {
    this.agent = agent;
    this.goal = new Wish(agent.maxSpeed);
    this.own = new Wishes();
    /** @type {Partial<Record<Sense, number>>} */
    this.ranges = {};
  }

  /**
   * Writes the acceleration that this wants, or zero to leave the decision to others.
   * @param {Perception} seen
   * @param {Vector2} out
   */
  steer(seen, out) {
    const { own } = this;
    own.clear();
    this.wish(seen, own);
    if (own.strongest.strength > 0) {
      amount.value = own.strongest.speed;
      this.agent.accelerateTo(out.copy(own.strongest.place).normalise().scale(amount), seen);
    } else {
      out.clear();
    }
  }

  /**
   * Names the places that this wants to go to.
   * @param {Perception} seen
   * @param {Wishes} wishes
   */
  wish(seen, wishes) {
    const { agent, goal } = this;
    this.steer(seen, goal.place);
    if (goal.place.isZero()) return;
    goal.strength = f(measure(goal.place).length / agent.maxAcceleration.value);
    wishes.addDirection(goal);
  }
}

/** A behaviour that slows as it nears a place. */
export class Approach extends Behaviour {
  /**
   * @param {Part} part
   * @param {Agent} agent
   */
  constructor(part, agent) {
    super(agent);
    this.slowingRadius = new Scalar(part.number("slowingRadius"));
    this.distance = new Scalar();
  }

  /** Sets the goal's speed for the distance. */
  pace() {
    const { maxSpeed } = this.agent;
    const distance = this.distance.value;
    const radius = this.slowingRadius.value;
    this.goal.speed = distance < radius ? f(f(maxSpeed * distance) / radius) : maxSpeed;
  }
}
