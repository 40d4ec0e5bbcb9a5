// What a reader can change in a scenario. An edit is made in every world, and again after a restart.

/** @import { Start } from "./playground-types.js" */
/** @import { World } from "./world.js" */
import { Script, length } from "./script.js";
import { Escort, Task } from "./tasks.js";

/** @typedef {(world: World) => void} Edit */

/** The player follows the pointer at this many times an agent's top speed. */
const PLAYER_PACE = 3;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
/** Centres of added agents lie about this many radii apart. */
const SPACING = 2.8;

class GoTo extends Task {
  start() {
    const { x, y, tolerance } = /** @type {NonNullable<World["goal"]>} */ (this.world.goal);
    this.agent.setPlanning(true);
    this.agent.setStopAtGoal(this.world.scored.length === 1);
    this.agent.setThreat(null);
    this.agent.goTo(x, y, tolerance);
  }

  update() {
    if (this.agent.arrived) this.finish();
  }
}

class ChasePlayer extends Task {
  ongoing = true;

  start() {
    this.agent.setPlanning(true);
    this.agent.swarmGroup(this.world.player?.mover.group ?? "");
  }
}

/** @param {World} world @param {typeof Task} Type */
function order(world, Type) {
  world.assign(
    world.scored.filter(({ agent }) => agent.present),
    Type,
  );
  world.ending = undefined;
  world.orderedAt = world.time;
}

/** @type {(x: number, y: number) => Edit} the goal is wide enough for all the agents to stand in */
export const setGoal = (x, y) => (world) => {
  const { scored } = world;
  const tolerance = scored[0].agent.radius * (scored.length === 1 ? 1.5 : 2 * Math.sqrt(scored.length));
  world.goal = { x, y, tolerance };
  if (world.player) world.player.isChased = false;
  order(world, GoTo);
};

/**
 * The player takes the place of an agent that is not scored, such as the prey or the leader. If the scenario has none,
 * the agents chase the player.
 * @type {(x: number, y: number, index?: number) => Edit}
 */
export const movePlayer = (x, y, index) => (world) => {
  const { agent: model, entry } = world.scored[0];
  const member = world.members[index ?? world.members.findIndex((each) => !each.entry.scored)];
  if (!world.player) {
    const mover = world.crowd.addMover(x, y, (member?.agent ?? model).radius, member?.entry.group ?? "the player");
    const script = new Script(x, y, { points: [], speed: PLAYER_PACE * entry.body.maxSpeed, mode: "open" });
    world.player = { mover, script, isChased: false };
    world.driven.push(world.player);
    if (member) world.crowd.remove(member.agent);
    world.members.filter(({ task }) => task instanceof Escort).forEach(({ task }) => task.start());
    world.ending = undefined;
  }
  Object.assign(world.player.script, { stops: [[x, y]], next: 0 });
  if (!world.player.isChased && (!member || world.goal || world.scored.every(({ task }) => task.done))) {
    world.player.isChased = true;
    world.goal = undefined;
    order(world, ChasePlayer);
  }
};

/** @type {(index: number, x: number, y: number) => Edit} */
export const moveAgent = (index, x, y) => (world) => {
  const member = world.members[index];
  if (!member?.agent.present) return;
  member.agent.teleport(x, y);
  Object.assign(member, { lastX: x, lastY: y });
  if (!member.task.done) return;
  world.assign([member], world.goal && GoTo);
  world.ending = undefined;
  world.orderedAt = world.time;
};

/** @type {(starts: Start[]) => Edit} they are like the first scored agent, and do what it does */
export const addAgents = (starts) => (world) => {
  const [{ entry }] = world.scored;
  const added = starts.map((start) => world.add(entry, start, world.members.length));
  if (world.goal) setGoal(world.goal.x, world.goal.y)(world);
  else world.assign(added, world.player?.isChased ? ChasePlayer : undefined);
  world.ending = undefined;
};

/** Free places for more agents, in a spiral round a point and within the bounds of the scenario. */
export function placesNear(
  /** @type {World} */ world,
  /** @type {{x: number, y: number}} */ centre,
  /** @type {number} */ count,
  /** @type {(x: number, y: number) => boolean} */ isInside,
) {
  const { radius } = world.scored[0].agent;
  /** @type {Start[]} */
  const starts = [];
  for (let i = 0; starts.length < count && i < 100 + 30 * count; i++) {
    const [headingX, headingY] = [Math.cos(i * GOLDEN_ANGLE), Math.sin(i * GOLDEN_ANGLE)];
    const out = 0.6 * SPACING * radius * Math.sqrt(i && i + 1);
    const [x, y] = [centre.x + out * headingX, centre.y + out * headingY];
    const isTaken = () =>
      world.members.some(
        ({ agent }) => agent.present && length(agent.x - x, agent.y - y) < agent.radius + 1.2 * radius,
      );
    if (isInside(x, y) && world.terrain.level.isFree(x, y, 1.2 * radius) && !isTaken()) {
      starts.push({ x, y, headingX, headingY, seed: world.members.length + starts.length });
    }
  }
  return starts;
}

/** @type {(key: string, x: number, y: number, radius: number) => Edit} */
export const addObstacle = (key, x, y, radius) => (world) => world.terrain.add(key, { rings: [[[x, y]]], radius });

/** @type {(key: string, dx: number, dy: number) => Edit} */
export const moveObstacle = (key, dx, dy) => (world) => world.terrain.move(key, dx, dy);

/** @type {(key: string) => Edit} */
export const eraseObstacle = (key) => (world) => world.terrain.erase(key);
