// The tasks that agents do together, and the table of all tasks.

/** @import { Member, World } from "./world.js" */
import { length, segmentDistance } from "./script.js";
import { Catch, Collect, Escort, Hold, Patrol, Rest, Route, Survive, Task, distance } from "./tasks.js";

/** The least speed of a flock's centre, as a share of its members' top speed, that counts as moving. */
const MIN_SPEED_RATIO = 0.5;

/** What the agents with one task share. It is updated after each step, before their tasks are. */
export class SharedState {
  /** @type {Member[]} */
  members = [];

  update() {}
}

class HordeState extends SharedState {
  done = false;

  update() {
    const arrived = this.members.filter(({ agent }) => agent.arrived).length;
    this.done ||= arrived >= this.members[0].entry.task.share * this.members.length - 1e-9;
  }
}

class Horde extends Task {
  horde = this.world.join(`horde ${this.member.entry.group}`, this.member, () => new HordeState());

  start() {
    this.agent.setPlanning(this.data.plan);
    this.agent.swarmGroup(this.data.group);
  }

  update() {
    if (this.horde.done) this.finish();
  }

  /** Only prey that is scored for surviving is caught. */
  onTouch = (/** @type {Member} */ other) =>
    other.entry.scored ? this.catchIfPrey(other) : other.entry.group === this.data.group;
}

class FlockState extends SharedState {
  reached = 0;
  isTogether = false;
  isMoving = false;
  /** @type {{x: number, y: number} | undefined} */
  centre;

  update() {
    const { members } = this;
    const { body, task } = members[0].entry;
    const mean = (/** @type {(agent: Member["agent"]) => number} */ measure) =>
      members.reduce((sum, { agent }) => sum + measure(agent), 0) / members.length;
    const centre = { x: mean(({ x }) => x), y: mean(({ y }) => y) };
    const last = this.centre ?? centre;
    this.centre = centre;
    this.isTogether =
      mean((agent) => distance(agent, centre)) <= (2 * body.radius + task.spacing) * Math.sqrt(members.length);
    this.isMoving =
      length(
        mean(({ vx }) => vx),
        mean(({ vy }) => vy),
      ) /
        body.maxSpeed >=
      MIN_SPEED_RATIO;
    if (this.reached === task.points.length || !this.isTogether) return;
    const [x, y] = task.points[this.reached];
    if (segmentDistance([x - last.x, y - last.y], [x - centre.x, y - centre.y]) <= task.tolerance) this.reached++;
  }
}

class Flock extends Task {
  flock = this.world.join(`flock ${this.member.entry.group}`, this.member, () => new FlockState());
  ongoing = this.data.points.length === 0;
  failure = this.ongoing ? "Flock not together" : "";

  start() {
    this.agent.setPlanning(false);
    this.update();
  }

  update() {
    const goal = this.data.points[this.flock.reached];
    if (goal) this.agent.flockTo(goal[0], goal[1], this.data.tolerance);
    else if (this.ongoing) this.agent.flock();
    else {
      this.finish();
      this.agent.stop();
    }
  }

  isMet() {
    return this.ongoing ? this.flock.isTogether && this.flock.isMoving : this.done;
  }
}

class TagState extends SharedState {
  resumesAt = 0;

  /** @param {Member} it @param {World} world */
  constructor(it, world) {
    super();
    this.it = it;
    this.world = world;
  }

  get isPaused() {
    return this.world.time < this.resumesAt;
  }

  update() {
    const it = this.it.agent;
    const others = this.members.filter((member) => member.agent !== it && member.task instanceof Tag);
    for (const { agent } of others) {
      agent.setThreat(it);
      agent.roam();
    }
    if (!(this.it.task instanceof Tag)) return;
    const [prey] = others
      .map(({ agent }) => agent)
      .filter((agent) => agent.present)
      .toSorted((a, b) => distance(it, a) - distance(it, b));
    it.setThreat(null);
    if (!prey || this.isPaused) it.stop();
    else it.chase(prey);
  }
}

class Tag extends Task {
  game = this.world.join("tag", this.member, () => new TagState(this.member, this.world));
  ongoing = true;
  failure = "Tagged nobody";
  hasTagged = false;

  start() {
    this.agent.setPlanning(false);
    this.agent.setMakingWay(false);
    if (this.game.members.at(-1) === this.member) this.game.update();
  }

  onTouch = (/** @type {Member} */ other) => {
    const { agent, game, member, world } = this;
    if (game.it !== member || !(other.task instanceof Tag)) return false;
    if (!game.isPaused && agent.vx * (other.lastX - member.lastX) + agent.vy * (other.lastY - member.lastY) > 0) {
      this.hasTagged = true;
      game.it = other;
      game.resumesAt = world.time + Math.max(other.entry.task.pause, world.scenario.timeStep / 2);
    }
    return true;
  };

  isMet() {
    return this.hasTagged || this.game.it !== this.member;
  }
}

/** @type {Record<string, typeof Task>} by their types in a scenario */
export const TASKS = {
  route: Route,
  patrol: Patrol,
  hold: Hold,
  rest: Rest,
  collect: Collect,
  catch: Catch,
  survive: Survive,
  escort: Escort,
  horde: Horde,
  flock: Flock,
  tag: Tag,
};
