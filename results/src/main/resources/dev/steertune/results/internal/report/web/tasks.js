// A game's rules for one agent: the orders that its task gives it, and when the task is done. These follow the
// simulator's trackers, and PlaygroundAgreementTest holds them to those.

/** @import { TaskData } from "./playground-types.js" */
/** @import { Member, World } from "./world.js" */
import { length, thereAndBack } from "./script.js";

/** The share of its top speed below which an agent is at rest. */
const STILL = 0.02;
/** The share of the time for which an escort has to be in its place. */
const ENOUGH = 0.5;

/** @type {(a: {x: number, y: number}, b: {x: number, y: number}) => number} */
export const distance = (a, b) => length(b.x - a.x, b.y - a.y);

export class Task {
  done = false;
  /** Whether it lasts as long as the episode. */
  ongoing = false;
  /** What to call an episode that ends with this ongoing task unmet. */
  failure = "";

  /** @param {Member} member @param {World} world */
  constructor(member, world) {
    this.member = member;
    this.agent = member.agent;
    this.world = world;
    /** @type {TaskData} */
    this.data = member.entry.task;
  }

  /** Gives the first orders. */
  start() {}

  /** Called after each step. */
  update() {}

  /** @type {(other: Member) => boolean} whether the touch is part of the task, and so no collision */
  onTouch = () => false;

  isMet() {
    return this.done;
  }

  isWorking() {
    return !this.done && !this.ongoing;
  }

  finish() {
    this.done = true;
    this.agent.setCollecting(false);
  }

  /** @param {Member} other */
  catchIfPrey(other) {
    const isPrey = other.entry.group === this.data.group;
    if (isPrey) this.world.catchPrey(other);
    return isPrey;
  }
}

export class Route extends Task {
  stops = 0;

  start() {
    const { agent, data } = this;
    const lap = data.mode === "back-and-forth" ? thereAndBack(data.points, [agent.x, agent.y]) : data.points;
    this.stops = lap.length * data.laps;
    agent.setPlanning(data.plan);
    agent.setStopAtGoal(data.stop);
    agent.followRoute(lap, data.tolerance, data.laps);
  }

  update() {
    if (this.agent.alerted || this.agent.waypointsReached < this.stops) return;
    this.finish();
    if (this.data.leave) this.world.crowd.remove(this.agent);
  }
}

export class Patrol extends Route {
  start() {
    super.start();
    this.agent.chaseOnSight(this.data.group, this.data.range, this.data.angle);
  }

  onTouch = (/** @type {Member} */ other) => this.catchIfPrey(other);
}

export class Hold extends Task {
  ongoing = true;
  failure = "Away from its post";

  start() {
    const [[x, y]] = this.data.points;
    this.agent.hold(x, y, this.data.tolerance);
  }

  isMet() {
    const [[x, y]] = this.data.points;
    return distance(this.agent, { x, y }) <= this.data.tolerance;
  }

  isWorking() {
    return !this.isMet();
  }
}

export class Rest extends Task {
  stepsAtRest = 0;

  start() {
    const [[x, y]] = this.data.points;
    this.agent.setPlanning(false);
    this.agent.restAt(x, y, this.data.tolerance);
  }

  update() {
    const { agent, data } = this;
    const [[x, y]] = data.points;
    const isSlow = length(agent.vx, agent.vy) <= STILL * this.member.entry.body.maxSpeed;
    const still = isSlow && distance(agent, { x, y }) <= data.tolerance;
    this.stepsAtRest = still ? this.stepsAtRest + 1 : 0;
    if (still && this.stepsAtRest * this.world.scenario.timeStep >= data.hold) {
      this.finish();
      agent.hold(x, y, data.tolerance);
    }
  }
}

export class Collect extends Task {
  start() {
    this.agent.setPlanning(this.data.plan);
    this.agent.collect();
    this.agent.setCollecting(this.member.entry.scored);
  }

  update() {
    if (this.world.pickups.every((pickup) => !pickup.present)) this.finish();
  }
}

export class Catch extends Task {
  start() {
    this.agent.setPlanning(this.data.plan);
    this.agent.chaseGroup(this.data.group);
  }

  update() {
    if (this.world.group(this.data.group).every((prey) => prey.caught)) this.finish();
  }

  onTouch = (/** @type {Member} */ other) => this.catchIfPrey(other);
}

export class Survive extends Task {
  ongoing = true;

  start() {
    this.agent.roam();
  }

  isMet() {
    return this.agent.present;
  }
}

export class Escort extends Task {
  ongoing = true;
  failure = "Escort out of place";
  samples = 0;
  inPlace = 0;

  start() {
    const { agent, data, world } = this;
    const slot = data.slots[this.member.number];
    const leaders = [
      ...world.group(data.group).map((each) => each.agent),
      ...(world.player ? [world.player.mover] : []),
    ];
    const [leader] = leaders
      .filter((each) => each.present && each.group === data.group)
      .toSorted((a, b) => distance(agent, a) - distance(agent, b));
    agent.setPlanning(data.plan);
    if (slot && leader) agent.escortAt(leader, slot[0], slot[1]);
    else agent.escortGroup(data.group, data.minDistance, Math.max(data.distance, 4 * agent.radius * data.slots.length));
  }

  update() {
    const { agent, data } = this;
    const leader = agent.subject;
    if (!leader || this.world.memberOf.get(leader)?.task.done) return;
    const gap = distance(agent, leader);
    this.samples++;
    if (data.slots.length > 0 ? agent.arrived : gap >= data.minDistance && gap <= data.distance) this.inPlace++;
  }

  isMet() {
    return this.inPlace / Math.max(1, this.samples) >= ENOUGH;
  }
}
