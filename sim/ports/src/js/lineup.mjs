import { Evade, Hide, Interpose, OffsetPursuit, Pursue } from "./chase.mjs";
import { AvoidBox, AvoidCollision } from "./dodging.mjs";
import { AvoidCone, AvoidRays } from "./feelers.mjs";
import { Alignment, Cohesion, Separation } from "./flocking.mjs";
import { Part } from "./part.mjs";
import { Arrive, Detour, FollowPath, Seek, Wander } from "./travel.mjs";
import { Scalar } from "./vector.mjs";
/** @import { Agent } from "./agent.mjs" */
/** @import { Behaviour, Wishes } from "./behaviour.mjs" */
/** @import { Perception } from "./perception.mjs" */
/** @import { PartJson, Watcher } from "./steertune.mjs" */
/** @import { Vector2 } from "./vector.mjs" */

/** @type {Record<string, new (part: Part, agent: Agent) => Behaviour>} */
const BEHAVIOURS = {
  seek: Seek,
  flee: Evade,
  arrive: Arrive,
  pursue: Pursue,
  evade: Evade,
  wander: Wander,
  hide: Hide,
  interpose: Interpose,
  "offset-pursuit": OffsetPursuit,
  "follow-path": FollowPath,
  detour: Detour,
  separation: Separation,
  alignment: Alignment,
  cohesion: Cohesion,
  "avoid-cone": AvoidCone,
  "avoid-collision": AvoidCollision,
  "avoid-rays": AvoidRays,
  "avoid-box": AvoidBox,
};

class Entry {
  /**
   * @param {Part} part
   * @param {Agent} agent
   * @param {number} listed
   */
  constructor(part, agent, listed) {
    this.listed = listed;
    this.name = part.type;
    this.behaviour = new (part.typeAmong(BEHAVIOURS))(part, agent);
    this.probability = part.number("probability");
    this.weight = new Scalar(part.number("weight"));
    this.priority = part.exact("priority");
  }

  /** @param {Entry} other */
  precedes(other) {
    return this.priority === other.priority ? this.listed < other.listed : this.priority < other.priority;
  }
}

/** An agent's behaviours with their weights, ranked by priority and then as listed. */
export class Lineup {
  /**
   * @param {PartJson[]} behaviours
   * @param {Agent} agent
   */
  constructor(behaviours, agent) {
    this.ranked = behaviours.map((json, listed) => new Entry(new Part(json), agent, listed));
    /** @type {Watcher | null} */
    this.watcher = null;
    this.rank();
  }

  /**
   * Writes the weighted acceleration of the behaviour at this rank.
   * @param {number} rank
   * @param {Perception} seen
   * @param {Vector2} out
   */
  force(rank, seen, out) {
    const entry = this.ranked[rank];
    if (entry.weight.value === 0) return out.clear();
    entry.behaviour.steer(seen, out);
    out.scale(entry.weight);
    this.watcher?.force?.(entry.name, out.x, out.y);
    return out;
  }

  /**
   * Gathers every behaviour's weighted wishes, in the place of earlier ones.
   * @param {Perception} seen
   * @param {Wishes} wishes
   */
  wish(seen, wishes) {
    wishes.clear();
    for (let i = 0; i < this.ranked.length; i++) {
      wishes.weight = this.ranked[i].weight.value;
      if (wishes.weight > 0) this.ranked[i].behaviour.wish(seen, wishes);
    }
  }

  /** An insertion sort, which allocates nothing. */
  rank() {
    const { ranked } = this;
    for (let i = 1; i < ranked.length; i++) {
      for (let j = i; j > 0 && ranked[j].precedes(ranked[j - 1]); j--) {
        const swapped = ranked[j];
        ranked[j] = ranked[j - 1];
        ranked[j - 1] = swapped;
      }
    }
  }
}
