import { amount, compare, f, measure, Vector2 } from "./vector.mjs";
/** @import { Agent } from "./agent.mjs" */
/** @import { Lineup } from "./lineup.mjs" */
/** @import { Part } from "./part.mjs" */
/** @import { Perception } from "./perception.mjs" */
/** @import { Sense } from "./steertune.mjs" */

/** Makes one acceleration from an agent's behaviours, which the controller limits. This one adds them all up. */
export class Combiner {
  /**
   * @param {Part} _part
   * @param {Agent} agent
   * @param {Lineup} lineup
   */
  constructor(_part, agent, lineup) {
    this.agent = agent;
    this.lineup = lineup;
    this.force = new Vector2();
    /** @type {Partial<Record<Sense, number>>} */
    this.ranges = {};
  }

  /**
   * @param {Perception} seen
   * @param {Vector2} out
   */
  steer(seen, out) {
    out.clear();
    for (let rank = 0; rank < this.lineup.ranked.length; rank++) out.add(this.lineup.force(rank, seen, this.force));
  }

  reset() {}
}

/** The first behaviour with anything to say decides alone. */
export class Priority extends Combiner {
  /** @type {Combiner["steer"]} */
  steer(seen, out) {
    const { agent, lineup } = this;
    out.clear();
    for (let rank = 0; rank < lineup.ranked.length && agent.isNegligible(out); rank++) lineup.force(rank, seen, out);
  }
}

/** Blends behaviours of one priority; the first group above the threshold decides, or else the last. */
export class PriorityGroups extends Combiner {
  /**
   * @param {Part} part
   * @param {Agent} agent
   * @param {Lineup} lineup
   */
  constructor(part, agent, lineup) {
    super(part, agent, lineup);
    this.threshold = f(part.number("threshold") * agent.maxAcceleration.value);
  }

  /** @type {Combiner["steer"]} */
  steer(seen, out) {
    const { ranked } = this.lineup;
    out.clear();
    for (let rank = 0; rank < ranked.length; rank++) {
      if (rank > 0 && ranked[rank].priority !== ranked[rank - 1].priority) {
        if (measure(out).length > this.threshold) return;
        out.clear();
      }
      out.add(this.lineup.force(rank, seen, this.force));
    }
  }
}

/** As priority, but each behaviour is tried only with its probability. */
export class Dither extends Combiner {
  /**
   * @param {Part} part
   * @param {Agent} agent
   * @param {Lineup} lineup
   */
  constructor(part, agent, lineup) {
    super(part, agent, lineup);
    this.compensate = part.flag("compensate");
  }

  /** @type {Combiner["steer"]} */
  steer(seen, out) {
    const { ranked } = this.lineup;
    out.clear();
    for (let rank = 0; rank < ranked.length && this.agent.isNegligible(out); rank++) {
      const { probability } = ranked[rank];
      if (this.agent.dice.roll().value < probability) {
        this.lineup.force(rank, seen, out);
        amount.value = this.compensate ? f(1 / probability) : 1;
        out.scale(amount);
      }
    }
  }
}

/** A behaviour often asks for exactly the limit, and rounding must not decide whether that spends it. */
const NEARLY = f(0.99999);

/** Behaviours spend the agent's acceleration in order until it is gone. */
export class RunningSum extends Combiner {
  /**
   * @param {Part} part
   * @param {Agent} agent
   * @param {Lineup} lineup
   */
  constructor(part, agent, lineup) {
    super(part, agent, lineup);
    this.shortensLast = part.choice("truncation", "last", "total") === "last";
    this.total = new Vector2();
  }

  /** @type {Combiner["steer"]} */
  steer(seen, out) {
    const { force } = this;
    const limit = this.agent.maxAcceleration.value;
    out.clear();
    for (let rank = 0; rank < this.lineup.ranked.length; rank++) {
      const spent = measure(this.total.copy(this.lineup.force(rank, seen, force)).add(out)).length >= f(NEARLY * limit);
      if (spent && this.shortensLast) {
        const { dot: along, cross: across } = compare(out, force.normalise());
        amount.value = f(f(Math.sqrt(Math.max(0, f(f(limit * limit) - f(across * across))))) - along);
        force.scale(amount);
      }
      out.add(force);
      if (spent) return;
    }
  }
}
