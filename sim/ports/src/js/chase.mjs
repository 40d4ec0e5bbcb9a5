import { Approach, Behaviour } from "./behaviour.mjs";
import { Disc } from "./perception.mjs";
import { amount, f, measure, Scalar, Vector2 } from "./vector.mjs";
/** @import { Agent } from "./agent.mjs" */
/** @import { Part } from "./part.mjs" */

/**
 * Writes where a thing will be, but no further on than half-way to the agent.
 * @param {Vector2} place
 * @param {Vector2} velocity
 * @param {Scalar} prediction
 * @param {Vector2} out
 */
export function predict(place, velocity, prediction, out) {
  const halfway = measure(place).length / 2;
  const speed = measure(velocity).length;
  amount.value = f(speed * prediction.value) > halfway ? f(halfway / speed) : prediction.value;
  return out.copy(place).addScaled(velocity, amount);
}

/** Seeks where the target will be after the time that the agent needs to reach where it is now. */
export class Pursue extends Behaviour {
  /**
   * @param {Part} part
   * @param {Agent} agent
   */
  constructor(part, agent) {
    super(agent);
    this.maxPrediction = part.number("maxPrediction");
  }

  /** @type {Behaviour["wish"]} */
  wish({ target }, wishes) {
    if (!target.isPresent) return;
    amount.value = Math.min(f(measure(target.place).length / this.agent.maxSpeed), this.maxPrediction);
    this.goal.place.copy(target.place).addScaled(target.velocity, amount);
    wishes.add(this.goal);
  }
}

/** Runs from where the threat will be. With no prediction, that is to flee. */
export class Evade extends Behaviour {
  /**
   * @param {Part} part
   * @param {Agent} agent
   */
  constructor(part, agent) {
    super(agent);
    this.prediction = new Scalar(part.type === "flee" ? 0 : part.number("prediction"));
    this.panicRange = part.number("panicRange");
  }

  /** @type {Behaviour["wish"]} */
  wish({ threat }, wishes) {
    if (threat.isPresent && measure(threat.place).length <= this.panicRange) {
      predict(threat.place, threat.velocity, this.prediction, this.goal.place).negate();
      wishes.addDirection(this.goal);
    }
  }
}

const HALF = new Scalar(0.5);

/** Arrives at the nearest spot that has cover between it and the threat, or else flees. */
export class Hide extends Approach {
  /**
   * @param {Part} part
   * @param {Agent} agent
   */
  constructor(part, agent) {
    super(part, agent);
    this.range = this.ranges.obstacles = part.number("range");
    this.standOff = f(agent.radius + part.number("gap"));
    this.middle = new Disc();
    this.spot = new Vector2();
  }

  /** @type {Behaviour["wish"]} */
  wish({ threat, obstacles, walls }, wishes) {
    if (!threat.isPresent) return;
    this.goal.place.copy(threat.place).negate();
    this.distance.value = Infinity;
    for (let i = 0; i < obstacles.count; i++) this.consider(obstacles.items[i], threat.place);
    for (let i = 0; i < walls.count; i++) {
      this.middle.place.copy(walls.items[i].from).add(walls.items[i].to).scale(HALF);
      this.consider(this.middle, threat.place);
    }
    this.pace();
    if (this.distance.value < Infinity) wishes.add(this.goal);
    else wishes.addDirection(this.goal);
  }

  /**
   * @param {Disc} cover
   * @param {Vector2} threat
   */
  consider(cover, threat) {
    const gap = f(f(measure(cover.place).length - cover.radius) - this.agent.radius);
    amount.value = f(cover.radius + this.standOff);
    const { length } = measure(this.spot.copy(cover.place).subtract(threat).normalise().scale(amount).add(cover.place));
    if (gap <= this.range && length < this.distance.value) {
      this.distance.value = length;
      this.goal.place.copy(this.spot);
    }
  }
}

/** Arrives between the threat and the leader, or the target, where those two will be. */
export class Interpose extends Approach {
  /**
   * @param {Part} part
   * @param {Agent} agent
   */
  constructor(part, agent) {
    super(part, agent);
    this.share = new Scalar(part.number("share"));
    this.maxPrediction = part.number("maxPrediction");
    this.velocity = new Vector2();
  }

  /** @type {Behaviour["wish"]} */
  wish({ leader, target, threat }, wishes) {
    const ward = leader.isPresent ? leader : target;
    if (!ward.isPresent || !threat.isPresent) return;
    const spot = this.goal.place.copy(threat.place).subtract(ward.place).scale(this.share).add(ward.place);
    this.velocity.copy(threat.velocity).subtract(ward.velocity).scale(this.share).add(ward.velocity);
    amount.value = Math.min(f(measure(spot).length / this.agent.maxSpeed), this.maxPrediction);
    this.distance.value = measure(spot.addScaled(this.velocity, amount)).length;
    this.pace();
    wishes.add(this.goal);
  }
}

/** Holds a slot in the frame of the leader, or of the target if there is no leader. */
export class OffsetPursuit extends Approach {
  /**
   * @param {Part} part
   * @param {Agent} agent
   */
  constructor(part, agent) {
    super(part, agent);
    this.offset = new Vector2().set(part.number("ahead"), part.number("left"));
  }

  /** @type {Behaviour["wish"]} */
  wish(seen, wishes) {
    const leader = seen.leader.isPresent ? seen.leader : seen.target;
    if (!leader.isPresent) return;
    const { agent, goal } = this;
    const course = goal.place.copy(this.offset).rotate(leader.heading).add(leader.place);
    this.distance.value = measure(course).length;
    this.pace();
    amount.value = goal.speed;
    goal.speed = Math.min(measure(course.normalise().scale(amount).add(leader.velocity)).length, agent.maxSpeed);
    amount.value = f(this.distance.value + agent.radius);
    course.normalise().scale(amount);
    wishes.add(goal);
  }
}
