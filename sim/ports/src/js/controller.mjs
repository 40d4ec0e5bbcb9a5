import { Policy } from "./policy.mjs";
import { f, Vector2 } from "./vector.mjs";
/** @import { Combiner } from "./combiners.mjs" */
/** @import { Lineup } from "./lineup.mjs" */
/** @import { Perception } from "./perception.mjs" */
/** @import { Sense, Watcher } from "./steertune.mjs" */
/** @import { Scalar } from "./vector.mjs" */

/** @type {Sense[]} */
const SENSES = ["obstacles", "movers", "pickups"];

/** Steers one agent. */
export class Controller {
  /**
   * @param {string} name
   * @param {Combiner | Policy} combiner
   * @param {Scalar} limit
   */
  constructor(name, combiner, limit) {
    this.name = name;
    this.combiner = combiner;
    this.limit = limit;
    this.output = new Vector2();
    const members = combiner instanceof Policy ? combiner.members : [];
    /** @type {Lineup[]} Its own, or one for each controller of a policy. */
    this.lineups = combiner instanceof Policy ? members.flatMap((member) => member.lineups) : [combiner.lineup];
    this.entries = this.lineups.flatMap((lineup) => lineup.ranked);
    this.names = new Set(this.entries.map((entry) => entry.name));
    const parts = [combiner, ...members.map((member) => member.combiner), ...this.entries.map((it) => it.behaviour)];
    /** @type {Map<Sense, number>} */
    this.ranges = new Map(SENSES.map((sense) => [sense, Math.max(...parts.map((part) => part.ranges[sense] ?? 0))]));
  }

  /**
   * @param {Perception} seen
   * @param {{ x: number, y: number }} acceleration
   */
  steer(seen, acceleration) {
    const output = this.decide(seen);
    acceleration.x = output.x;
    acceleration.y = output.y;
  }

  /** @param {Perception} seen */
  decide(seen) {
    this.combiner.steer(seen, this.output);
    return this.output.limit(this.limit);
  }

  /** @param {Sense} sense */
  range(sense) {
    const range = this.ranges.get(sense);
    if (range === undefined) throw new Error(`there is no sense '${sense}'; use one of ${SENSES.join(", ")}`);
    return range;
  }

  /**
   * @param {Sense} sense
   * @returns {number}
   */
  nextRange(sense) {
    const { combiner } = this;
    const isBetweenChoices = combiner instanceof Policy && combiner.decisionsLeft > 0;
    return (isBetweenChoices ? combiner.members[combiner.chosen] : this).range(sense);
  }

  reset() {
    this.combiner.reset();
  }

  /**
   * @param {string} behaviour
   * @param {number} weight
   */
  setWeight(behaviour, weight) {
    if (!(weight >= 0 && weight <= 1e9)) {
      throw new Error(`${behaviour}.weight is ${weight}; give a number from 0 to a billion`);
    }
    this.require(behaviour);
    for (let i = 0; i < this.entries.length; i++) {
      if (this.entries[i].name === behaviour) this.entries[i].weight.value = f(weight);
    }
  }

  /**
   * @param {string} behaviour
   * @param {number} priority
   */
  setPriority(behaviour, priority) {
    this.require(behaviour);
    for (let i = 0; i < this.entries.length; i++) {
      if (this.entries[i].name === behaviour) this.entries[i].priority = priority;
    }
    for (let i = 0; i < this.lineups.length; i++) this.lineups[i].rank();
  }

  /** @param {Watcher | null} watcher */
  watch(watcher) {
    for (const lineup of this.lineups) lineup.watcher = watcher;
    if (this.combiner instanceof Policy) this.combiner.watcher = watcher;
  }

  /** @param {string} behaviour */
  require(behaviour) {
    if (!this.names.has(behaviour)) {
      throw new Error(`this controller has no behaviour '${behaviour}'; use one of ${[...this.names].join(", ")}`);
    }
  }
}
