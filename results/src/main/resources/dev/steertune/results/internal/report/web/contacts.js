// Counts the contacts that the crowd reports. As in the simulator, one unbroken contact is one collision.

/** @import { CrowdAgent, Mover } from "./runtime.js" */
/** @import { Member, World } from "./world.js" */
import { distance } from "./tasks.js";

/** A contact is broken only once the gap exceeds this share of the agent's radius. */
const SKIN = 0.05;
const MOST_MARKS = 200;

export class Contacts {
  collisions = 0;
  /** The collisions that fail an episode. */
  faults = 0;
  /** @type {{x: number, y: number}[]} where the latest ones were */
  marks = [];

  /** @param {World} world */
  constructor(world) {
    this.world = world;
  }

  /** @param {CrowdAgent} agent @param {number} shape @returns {boolean} whether the agent slides on */
  touchedShape(agent, shape) {
    const member = /** @type {Member} */ (this.world.memberOf.get(agent));
    if (this.begins(member, shape) && isCounted(member)) this.count(agent, true);
    return !(this.world.scenario.onCollision === "stop" && member.entry.scored && !this.world.isEdited);
  }

  /** @param {CrowdAgent} agent @param {Mover} mover */
  touchedMover(agent, mover) {
    const member = /** @type {Member} */ (this.world.memberOf.get(agent));
    const other = this.world.memberOf.get(mover);
    let counted = isCounted(member) && mover !== this.world.player?.mover;
    let allowed = false;
    if (other) {
      const wanted = member.task.onTouch(other);
      if (other.task.onTouch(member) || wanted) return;
      this.begins(other, agent);
      counted ||= isCounted(other);
      allowed = agent.group === mover.group && (member.entry.allowContact || other.entry.allowContact);
    }
    if (this.begins(member, mover) && counted) this.count(agent, !allowed);
  }

  /** After a step: ends the contacts that were not reported again, and whose gap has opened. */
  endStep(/** @type {Member} */ { agent, contacts }) {
    for (const [thing, step] of contacts) {
      const isNear = () =>
        typeof thing === "number"
          ? !this.world.terrain.level.isFree(agent.x, agent.y, (1 + SKIN) * agent.radius)
          : thing.present &&
            distance(agent, thing) - agent.radius - thing.radius <= SKIN * Math.min(agent.radius, thing.radius);
      if (step !== this.world.steps && !isNear()) contacts.delete(thing);
    }
  }

  /** @param {Member} member @param {number | Mover} thing */
  begins({ contacts }, thing) {
    const isNew = !contacts.has(thing);
    contacts.set(thing, this.world.steps);
    return isNew;
  }

  /** @param {Mover} at @param {boolean} isFault */
  count({ x, y }, isFault) {
    this.collisions++;
    if (!isFault) return;
    this.marks[this.faults++ % MOST_MARKS] = { x, y };
  }
}

const isCounted = (/** @type {Member} */ { entry, agent, task }) => entry.scored && agent.present && !task.done;
