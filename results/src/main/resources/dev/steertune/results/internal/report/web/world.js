// One episode on the exported runtime, driven as a game drives it. Until it is edited, it goes as simulate's does.

/** @import { AgentEntry, ParameterFile, Scenario, Start } from "./playground-types.js" */
/** @import { CrowdAgent, Mover } from "./runtime.js" */
/** @import { SharedState } from "./group-tasks.js" */
/** @import { Terrain } from "./terrain.js" */
import { Crowd, Tuning } from "./runtime.js";
import { Contacts } from "./contacts.js";
import { TASKS } from "./group-tasks.js";
import { Script, length } from "./script.js";
import { Task } from "./tasks.js";

/** @typedef {"completed" | "collision" | "caught" | "stuck" | "unmet" | "time-limit"} Ending */

/** An agent, with what the rules and the drawing keep of it. */
export class Member {
  caught = false;
  /** @type {Map<number | Mover, number>} each shape or mover that it touches, with the step of the last report */
  contacts = new Map();

  /** @param {CrowdAgent} agent @param {AgentEntry} entry @param {number} number its place in the entry @param {number} seed @param {World} world */
  constructor(agent, entry, number, seed, world) {
    this.agent = agent;
    this.entry = entry;
    this.number = number;
    this.seed = seed;
    this.lastX = this.anchorX = agent.x;
    this.lastY = this.anchorY = agent.y;
    this.task = new Task(this, world);
  }

  /** Whether it has moved on by a radius since this was last true. */
  hasAdvanced() {
    const { x, y, radius } = this.agent;
    if (length(x - this.anchorX, y - this.anchorY) <= radius) return false;
    this.anchorX = x;
    this.anchorY = y;
    return true;
  }
}

/** The key of a group's controller in a parameter file. */
export const keyOf = (/** @type {ParameterFile} */ { controllers }, /** @type {string} */ group) =>
  [group, ...Object.keys(controllers).filter((key) => key.toLowerCase() === group.toLowerCase())].find((key) =>
    Object.hasOwn(controllers, key),
  ) ?? "default";

export class World {
  steps = 0;
  lastProgressStep = 0;
  /** @type {Ending | undefined} */
  ending;
  /** An edited world goes on for ever. Its tasks are timed from the last edit that gave an order. */
  isEdited = false;
  orderedAt = 0;
  endedAt = 0;
  /** @type {Member[]} */
  members = [];
  /** @type {Map<Mover, Member>} */
  memberOf = new Map();
  /** @type {Map<string, SharedState>} */
  shared = new Map();
  /** @type {{mover: Mover, script: Script}[]} */
  driven = [];
  /** @type {{mover: Mover, script: Script, isChased: boolean} | undefined} */
  player;
  /** @type {{x: number, y: number, tolerance: number} | undefined} one that the reader has set */
  goal;
  /** @type {Map<AgentEntry, Tuning>} */
  tunings = new Map();
  contacts = new Contacts(this);

  /** @param {Scenario} scenario @param {Terrain} terrain @param {ParameterFile} file */
  constructor(scenario, terrain, file) {
    this.scenario = scenario;
    this.terrain = terrain;
    this.crowd = new Crowd(terrain.level);
    this.crowd.listen(this.contacts, scenario.onCollision !== "pass");
    this.load(file);
    scenario.agents.forEach((entry) => entry.starts.forEach((start, number) => this.add(entry, start, number)));
    this.movers = scenario.movers.map(({ x, y, radius }) => this.crowd.addMover(x, y, radius, ""));
    this.pickups = scenario.pickups.map(({ x, y, radius }) => this.crowd.addPickup(x, y, radius));
    const props = [...this.movers, ...this.pickups];
    [...scenario.movers, ...scenario.pickups].forEach(({ x, y, motion }, i) => {
      if (motion) this.driven.push({ mover: props[i], script: new Script(x, y, motion) });
    });
    this.assign(this.members);
  }

  get time() {
    return this.steps * this.scenario.timeStep;
  }

  get scored() {
    return this.members.filter(({ entry }) => entry.scored);
  }

  group(/** @type {string} */ name) {
    return this.members.filter(({ entry }) => entry.group === name);
  }

  /** Changes the values while the agents move. The file must have the same combiners and behaviours as before. */
  retune(/** @type {ParameterFile} */ file) {
    this.load(file);
    this.members.filter(({ entry }) => !entry.controller).forEach((member) => this.giveController(member));
  }

  /** @param {AgentEntry} entry @param {Start} start @param {number} number */
  add(entry, { x, y, headingX, headingY, seed }, number) {
    const agent = this.crowd.addToGroup(/** @type {Tuning} */ (this.tunings.get(entry)), x, y, entry.group);
    const member = new Member(agent, entry, number, seed, this);
    // face() would normalise the heading again, and could change its last bit.
    Object.assign(agent, { headingX, headingY });
    agent.setCollecting(entry.scored);
    if (entry.threat) agent.setThreatGroup(entry.threat);
    this.giveController(member);
    this.members.push(member);
    this.memberOf.set(agent, member);
    return member;
  }

  /** Gives agents a task: their own from the scenario, unless another is named. */
  assign(/** @type {Member[]} */ members, /** @type {typeof Task | undefined} */ Type = undefined) {
    members.forEach((member) => (member.task = new (Type ?? TASKS[member.entry.task.type])(member, this)));
    members.forEach(({ task }) => task.start());
  }

  /**
   * Adds an agent to what it shares with others.
   * @template {SharedState} S
   * @param {string} key @param {Member} member @param {() => S} create
   */
  join(key, member, create) {
    const state = /** @type {S} */ (this.shared.get(key) ?? create());
    this.shared.set(key, state);
    state.members.push(member);
    return state;
  }

  /** @param {Member} prey */
  catchPrey(prey) {
    prey.caught ||= prey.agent.present;
    this.crowd.remove(prey.agent);
  }

  step() {
    const { timeStep } = this.scenario;
    this.steps++;
    for (const member of this.members) {
      member.lastX = member.agent.x;
      member.lastY = member.agent.y;
    }
    for (const { mover, script } of this.driven) {
      const { x, y } = script;
      script.advance(timeStep);
      mover.sync(x, y, (script.x - x) / timeStep, (script.y - y) / timeStep);
    }
    this.terrain.advance(this.time, timeStep);
    this.crowd.update(timeStep);
    this.shared.forEach((state) => state.update());
    this.judge();
  }

  judge() {
    let isCaught = false;
    let isWorking = false;
    for (const member of this.members) {
      const { agent, entry, task } = member;
      if (member.contacts.size > 0) this.contacts.endStep(member);
      if (task.done) continue;
      if (entry.scored && member.hasAdvanced()) this.lastProgressStep = this.steps;
      isCaught ||= entry.scored && !agent.present;
      if (agent.present) task.update();
      isWorking ||= entry.scored && agent.present && task.isWorking();
    }
    if (this.ending) return;
    this.ending = isCaught ? "caught" : this.endingNow(isWorking);
    this.endedAt = this.time;
  }

  /** @param {boolean} isWorking @returns {Ending | undefined} */
  endingNow(isWorking) {
    const { timeStep, timeLimit, stuckAfter, onCollision } = this.scenario;
    const { scored, isEdited } = this;
    const isTimed = scored.every(({ task }) => task.ongoing);
    const timeIsUp = !isEdited && this.steps >= Math.max(1, Math.ceil(timeLimit / timeStep - 1e-6));
    const tasksEnded = isTimed ? timeIsUp : !isWorking;
    if (tasksEnded && scored.every(({ task }) => task.isMet())) return "completed";
    if (isEdited) return undefined;
    if (this.contacts.faults > 0 && onCollision === "stop") return "collision";
    if (timeIsUp) return "time-limit";
    if (tasksEnded) return "unmet";
    return !isTimed && this.steps - this.lastProgressStep > (stuckAfter ?? Infinity) / timeStep ? "stuck" : undefined;
  }

  /** Each group steers with the file's values, but with the scenario's body and time step. */
  load(/** @type {ParameterFile} */ file) {
    const { timeStep, decisionInterval, agents } = this.scenario;
    const loaded = new Map();
    for (const entry of agents) {
      const controller = entry.controller ?? file.controllers[keyOf(file, entry.group)];
      if (!controller) throw new Error(`These values have no controller for the group '${entry.group}'.`);
      const key = JSON.stringify([entry.body, entry.controller ?? entry.group]);
      const tunedFor = { timeStep, decisionInterval, body: entry.body };
      const own = { format: 1, engine: "builtin", tunedFor, controllers: { default: controller } };
      if (!loaded.has(key)) loaded.set(key, Tuning.load(own));
      this.tunings.set(entry, loaded.get(key));
    }
  }

  /** With the seed that simulate gives it. */
  giveController(/** @type {Member} */ { agent, entry, seed }) {
    this.crowd.replaceController(agent, /** @type {Tuning} */ (this.tunings.get(entry)).create(seed));
  }
}
