import { Behaviour } from "./behaviour.mjs";
import { Cast, DEAD_AHEAD } from "./cast.mjs";
import { amount, compare, f, measure, Vector2 } from "./vector.mjs";
/** @import { Agent } from "./agent.mjs" */
/** @import { Part } from "./part.mjs" */
/** @import { Discs, Walls } from "./perception.mjs" */
/** @import { Scalar } from "./vector.mjs" */

/** A behaviour that turns off its course to one side, mixed with braking. */
class Dodge extends Behaviour {
  /**
   * @param {Part} part
   * @param {Agent} agent
   */
  constructor(part, agent) {
    super(agent);
    this.margin = part.number("margin");
    this.braking = part.number("braking");
    this.cast = new Cast(f(agent.radius + this.margin));
    this.course = new Vector2();
    this.side = 1;
  }

  /**
   * @param {Scalar} remoteness from 0 for a collision now to 1 for one at the edge of what it looks at
   * @param {Vector2} out
   */
  dodge(remoteness, out) {
    amount.value = f(this.agent.maxAcceleration.value * f(1 - remoteness.value));
    out.x = -this.braking;
    out.y = this.side * f(1 - this.braking);
    out.rotate(this.course).normalise().scale(amount);
  }
}

/** Dodges the first thing that it would hit if all kept their velocity, and harder the sooner that is. */
export class AvoidCollision extends Dodge {
  /**
   * @param {Part} part
   * @param {Agent} agent
   */
  constructor(part, agent) {
    super(part, agent);
    this.horizon = part.number("horizon");
    this.travel = f(agent.maxSpeed * this.horizon);
    this.ranges = { obstacles: f(this.travel + this.margin), movers: f(2 * this.travel + this.margin) };
    this.relative = new Vector2();
    this.soonest = 0;
  }

  /** @type {Behaviour["steer"]} */
  steer(seen, out) {
    this.soonest = this.horizon;
    this.predictDiscs(seen.obstacles, seen.velocity);
    this.predictDiscs(seen.neighbours, seen.velocity);
    this.predictDiscs(seen.strangers, seen.velocity);
    this.predictWalls(seen.walls, seen.velocity);
    amount.value = f(this.soonest / this.horizon);
    if (this.soonest < this.horizon) this.dodge(amount, out);
    else out.clear();
  }

  /**
   * @param {Discs} discs
   * @param {Vector2} velocity
   */
  predictDiscs(discs, velocity) {
    const { agent, relative } = this;
    for (let i = 0; i < discs.count; i++) {
      const disc = discs.items[i];
      const { length: speed, squared: speedSquared } = measure(relative.copy(velocity).subtract(disc.velocity));
      // Both distances are scaled by the relative speed, which may be zero and so is not divided by yet.
      const { dot: ahead, cross: miss } = compare(relative, disc.place);
      const tooClose = f(f(disc.radius + agent.radius) + this.margin);
      const depthSquared = f(f(f(tooClose * tooClose) * speedSquared) - f(miss * miss));
      if (!(depthSquared > 0 && ahead > 0)) continue;
      const time = Math.max(0, f(f(ahead - f(Math.sqrt(depthSquared))) / speedSquared));
      const within = f(tooClose + 2 * this.travel);
      if (time < this.soonest && measure(disc.place).squared <= f(within * within)) {
        const leftward = f(-miss / f(tooClose * speed));
        this.soonest = time;
        this.course.copy(relative);
        this.side = Math.abs(leftward) < DEAD_AHEAD ? agent.hand : leftward < 0 ? -1 : 1;
      }
    }
  }

  /**
   * @param {Walls} walls
   * @param {Vector2} velocity
   */
  predictWalls(walls, velocity) {
    const { cast } = this;
    const speed = measure(velocity).length;
    cast.direction.copy(velocity).normalise();
    cast.distance = f(speed * this.soonest);
    if (speed > 0 && cast.hitsWalls(walls)) {
      this.soonest = f(cast.distance / speed);
      this.course.copy(velocity);
      this.side = cast.side(this.agent.hand);
    }
  }
}

/** Sweeps the whole body along its velocity, and dodges the first thing in the way. */
export class AvoidBox extends Dodge {
  /**
   * @param {Part} part
   * @param {Agent} agent
   */
  constructor(part, agent) {
    super(part, agent);
    this.length = part.number("length");
    this.ranges.obstacles = this.ranges.movers = f(this.length + this.margin);
  }

  /** @type {Behaviour["steer"]} */
  steer(seen, out) {
    const { agent, cast, course } = this;
    const speed = measure(seen.velocity).length;
    const sweep = f(this.length * f(1 + Math.min(1, f(speed / agent.maxSpeed)))) / 2;
    cast.direction.copy(speed > 0 ? course.copy(seen.velocity).normalise() : course.copy(seen.heading));
    cast.distance = sweep;
    if (cast.hitsAnything(seen)) {
      this.side = cast.side(agent.hand);
      amount.value = f(cast.distance / sweep);
      this.dodge(amount, out);
    } else {
      out.clear();
    }
  }
}
