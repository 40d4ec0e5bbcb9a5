import { Angle } from "./angle.mjs";
import { Approach, Behaviour } from "./behaviour.mjs";
import { nearestShare, TARGET } from "./perception.mjs";
import { amount, compare, f, measure, Scalar, Vector2 } from "./vector.mjs";
/** @import { Agent } from "./agent.mjs" */
/** @import { Wishes } from "./behaviour.mjs" */
/** @import { Part } from "./part.mjs" */
/** @import { Waypoints } from "./perception.mjs" */

/** Heads for the target at full speed, or for a pick-up that is more interesting. */
export class Seek extends Behaviour {
  /**
   * @param {Part} part
   * @param {Agent} agent
   */
  constructor(part, agent) {
    super(agent);
    this.range = this.ranges.pickups = part.number("range");
    this.pickupWeight = part.number("pickupWeight");
    this.waypointWeight = part.number("waypointWeight");
    this.waypointFloor = part.number("waypointFloor");
  }

  /** @type {Behaviour["wish"]} */
  wish(seen, wishes) {
    const { goal } = this;
    if (seen.target.isPresent) {
      const left = this.interestIn(goal.place.copy(seen.target.place), wishes).value;
      goal.strength = f(this.waypointWeight * Math.max(this.waypointFloor, left));
      wishes.add(goal);
    }
    for (let i = 0; i < seen.pickups.count; i++) {
      const left = this.interestIn(goal.place.copy(seen.pickups.items[i].place), wishes).value;
      goal.strength = f(this.pickupWeight * left);
      wishes.add(goal);
    }
  }

  /**
   * @param {Vector2} place
   * @param {Wishes} wishes
   */
  interestIn(place, wishes) {
    const { length } = measure(place);
    amount.value = length <= this.range ? f(length / this.range) : 0;
    return length <= this.range ? wishes.fading.apply(amount) : amount;
  }
}

/** Seeks the target, and slows with the distance that is left along the path. */
export class Arrive extends Approach {
  /**
   * @param {Part} part
   * @param {Agent} agent
   */
  constructor(part, agent) {
    super(part, agent);
    this.stoppingRadius = part.number("stoppingRadius");
  }

  /** @type {Behaviour["wish"]} */
  wish({ target, path }, wishes) {
    if (!target.isPresent) return;
    const { goal } = this;
    let left = measure(target.place).length;
    for (let i = TARGET; i + 1 < path.count; i++) left = f(left + measure(path.leg(i, goal.place)).length);
    this.distance.value = left;
    this.pace();
    if (left < this.stoppingRadius) goal.speed = 0;
    goal.place.copy(target.place);
    wishes.add(goal);
  }
}

/** Seeks a point on the path, a fixed distance beyond the nearest point of the current leg. */
export class FollowPath extends Behaviour {
  /**
   * @param {Part} part
   * @param {Agent} agent
   */
  constructor(part, agent) {
    super(agent);
    this.lookAhead = part.number("lookAhead");
  }

  /** @type {Behaviour["wish"]} */
  wish({ target, path }, wishes) {
    if (path.count > TARGET) this.aim(path, this.goal.place);
    else if (target.isPresent) this.goal.place.copy(target.place);
    else return;
    wishes.add(this.goal);
  }

  /**
   * @param {Waypoints} path
   * @param {Vector2} out
   */
  aim(path, out) {
    let leg = 0;
    let { length } = measure(path.leg(leg, out));
    let along = f(f(nearestShare(path.items[leg], out).value * length) + this.lookAhead);
    while (leg + 2 < path.count && along > length) {
      along = f(along - length);
      length = measure(path.leg(++leg, out)).length;
    }
    amount.value = along < length ? f(along / length) : 1;
    out.scale(amount).add(path.items[leg]);
  }
}

/** Heads at an angle off the target, on the side to which the agent is already turned. */
export class Detour extends Behaviour {
  /**
   * @param {Part} part
   * @param {Agent} agent
   */
  constructor(part, agent) {
    super(agent);
    this.left = new Angle(part.number("angle")).direction(new Vector2());
    this.right = new Vector2().set(this.left.x, -this.left.y);
  }

  /** @type {Behaviour["wish"]} */
  wish({ target, heading }, wishes) {
    if (!target.isPresent) return;
    const { cross } = compare(target.place, heading);
    const goesLeft = cross === 0 ? this.agent.hand > 0 : cross > 0;
    this.goal.place.copy(target.place).rotate(goesLeft ? this.left : this.right);
    wishes.add(this.goal);
  }
}

/** Seeks a point that drifts at random round a circle held in front of the agent. */
export class Wander extends Behaviour {
  /**
   * @param {Part} part
   * @param {Agent} agent
   */
  constructor(part, agent) {
    super(agent);
    this.centre = new Vector2().set(part.number("offset"), 0);
    this.radius = new Scalar(part.number("radius"));
    this.maxDrift = f(part.number("rate") * f(Math.sqrt(f(3 * agent.interval)))) * agent.hand;
    this.angle = new Angle();
  }

  /** @type {Behaviour["wish"]} */
  wish(seen, wishes) {
    const { angle, goal } = this;
    angle.degrees = f(angle.degrees + f((2 * this.agent.dice.roll().value - 1) * this.maxDrift));
    angle.wrap().direction(goal.place).scale(this.radius).add(this.centre).rotate(seen.heading);
    wishes.addDirection(goal);
  }
}
