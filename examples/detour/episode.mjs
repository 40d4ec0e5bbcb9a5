// Plays a scenario in the real DetourCrowd, and counts arrivals and contacts as steertune's simulator does.
import { Crowd, init } from "recast-navigation";
import { distanceTo } from "./level.mjs";

await init();

/** @typedef {import("./level.mjs").Scenario} Scenario */
/** @typedef {import("recast-navigation").NavMesh} NavMesh */
/** @typedef {typeof DEFAULTS} Tuning */

/** Detour's own avoidance values. The range is in radii, and separation is off at 0. */
export const DEFAULTS = {
  velBias: 0.4,
  weightDesVel: 2,
  weightCurVel: 0.75,
  weightSide: 0.75,
  weightToi: 2.5,
  horizTime: 2.5,
  queryRange: 12,
  separationWeight: 0,
};

// Anticipate turns, avoid, and optimise the path by sight and by topology.
const UPDATE_FLAGS = 1 | 2 | 8 | 16;
const SEPARATION_FLAG = 4;
const OPTIMISATION_RADII = 30;

// In radii: the gap at which a contact is over, and the overlap that a player would see.
const PARTED = 0.05;
const DEEP = 0.2;

/** An episode is stuck after so many seconds in which no agent has moved by a radius. */
const STUCK_AFTER = 10;

/**
 * The one place where the tuned values are used. Every agent sets out for its first waypoint.
 * @param {Tuning} tuning
 * @param {Scenario} scenario
 * @param {NavMesh} navMesh
 */
export function crowdFor({ queryRange, separationWeight, ...avoidance }, { agents }, navMesh) {
  const maxAgentRadius = Math.max(...agents.map((agent) => agent.body.radius));
  const crowd = new Crowd(navMesh, { maxAgents: agents.length, maxAgentRadius });
  crowd.raw.setObstacleAvoidanceParams(0, Object.assign(crowd.raw.getObstacleAvoidanceParams(0), avoidance));
  const walkers = agents.map(({ start, body, route }) => {
    const agent = crowd.addAgent(onGround(start), {
      ...body,
      collisionQueryRange: queryRange * body.radius,
      pathOptimizationRange: OPTIMISATION_RADII * body.radius,
      separationWeight,
      updateFlags: UPDATE_FLAGS | (separationWeight > 0 ? SEPARATION_FLAG : 0),
    });
    agent.requestMoveTarget(onGround(route.waypoints[0]));
    return { agent, route, id: agent.agentIndex, radius: body.radius, next: 0, x: 0, y: 0, anchor: start };
  });
  return { crowd, walkers };
}

/** @typedef {ReturnType<typeof crowdFor>["walkers"][number]} Walker */

/** @param {number[]} point */
function onGround([x, y]) {
  return { x, y: 0, z: y };
}

class Contacts {
  count = 0;
  deep = 0;

  /** @type {Map<number, boolean>} Whether each pair that touches has been counted as deep. */
  #touching = new Map();

  /**
   * @param {Walker[]} walkers
   * @param {import("./level.mjs").Obstacle[]} obstacles
   */
  update(walkers, obstacles) {
    const before = this.#touching;
    this.#touching = new Map();
    walkers.sort((a, b) => a.x - b.x);
    const widest = (2 + PARTED) * Math.max(...walkers.map((walker) => walker.radius));
    walkers.forEach((a, i) => {
      obstacles.forEach((obstacle, k) => {
        this.#note(before, -1 - (a.id * 2 ** 16 + k), distanceTo(obstacle, a.x, a.y) / a.radius - 1);
      });
      for (let j = i + 1; j < walkers.length && walkers[j].x - a.x < widest; j++) {
        const b = walkers[j];
        const gap = (Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2) - b.radius) / a.radius - 1;
        this.#note(before, Math.min(a.id, b.id) * 2 ** 16 + Math.max(a.id, b.id), gap);
      }
    });
  }

  /**
   * @param {Map<number, boolean>} before
   * @param {number} pair
   * @param {number} gap in radii
   */
  #note(before, pair, gap) {
    if (gap >= PARTED || (gap >= 0 && !before.has(pair))) return;
    const wasDeep = before.get(pair) ?? false;
    this.count += before.has(pair) ? 0 : 1;
    this.deep += gap < -DEEP && !wasDeep ? 1 : 0;
    this.#touching.set(pair, wasDeep || gap < -DEEP);
  }
}

/**
 * An agent leaves when it has reached its last waypoint.
 * @param {Tuning} tuning
 * @param {Scenario} scenario
 * @param {NavMesh} navMesh
 */
export function play(tuning, scenario, navMesh) {
  let { crowd, walkers } = crowdFor(tuning, scenario, navMesh);
  const contacts = new Contacts();
  let time = 0;
  let lastProgress = 0;
  while (walkers.length > 0 && time < scenario.timeLimit && time - lastProgress < STUCK_AFTER) {
    crowd.update(scenario.timeStep);
    time += scenario.timeStep;
    for (const walker of walkers) {
      ({ x: walker.x, z: walker.y } = walker.agent.position());
      if (Math.hypot(walker.x - walker.anchor[0], walker.y - walker.anchor[1]) > walker.radius) {
        walker.anchor = [walker.x, walker.y];
        lastProgress = time;
      }
    }
    contacts.update(walkers, scenario.obstacles ?? []);
    walkers = walkers.filter((walker) => goesOn(walker, crowd));
  }
  crowd.destroy();
  const completed = walkers.length === 0;
  return {
    success: completed && contacts.count === 0,
    completed,
    arrived: 1 - walkers.length / scenario.agents.length,
    collisions: contacts.count,
    deepCollisions: contacts.deep,
    // An episode that is stuck takes the whole time limit, so that giving up never looks quick.
    time: completed ? time : scenario.timeLimit,
  };
}

/**
 * @param {Walker} walker
 * @param {Crowd} crowd
 * @returns {boolean}
 */
function goesOn(walker, crowd) {
  const { waypoints, tolerance } = walker.route;
  const [x, y] = waypoints[walker.next];
  if (Math.hypot(walker.x - x, walker.y - y) > tolerance) return true;
  walker.next++;
  if (walker.next < waypoints.length) {
    walker.agent.requestMoveTarget(onGround(waypoints[walker.next]));
  } else {
    crowd.removeAgent(walker.agent);
  }
  return walker.next < waypoints.length;
}
