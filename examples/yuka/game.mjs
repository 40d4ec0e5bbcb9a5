// A small game on the real Yuka: a vehicle crosses a forest to a goal. steertune starts this program, writes one
// line of JSON for each episode, and reads one line back.
import { createInterface } from "node:readline";
import { ArriveBehavior, GameEntity, ObstacleAvoidanceBehavior, Vector3, Vehicle } from "yuka";

/**
 * @typedef {object} Tuning
 * @property {number} avoidWeight
 * @property {number} brakingWeight
 * @property {number} dBoxMinLength
 * @property {number} margin
 * @property {number} arriveWeight
 * @property {number} deceleration
 * @property {"avoid" | "arrive"} first
 */
/** @typedef {{trees: number, variant: number}} Scenario */
/** @typedef {{parameters: Tuning, scenario: Scenario}} Episode */

const TIME_STEP = 1 / 30;
const TIME_LIMIT = 30;
const LENGTH = 30;
const WIDTH = 16;
const BODY_RADIUS = 0.4;
const GOAL_RADIUS = 1;
const GAP = 1.5;

/**
 * Park and Miller's generator, so that a variant is the same forest every time.
 * @param {number} seed
 * @returns {() => number}
 */
function generator(seed) {
  let state = 1 + ((seed * 1_000_003) % 2_147_483_646);
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/**
 * Trees on Yuka's ground plane, which is x and z, with room to pass between any two.
 * @param {Scenario} scenario
 * @returns {GameEntity[]}
 */
function forest({ trees, variant }) {
  const random = generator(variant);
  /** @type {GameEntity[]} */
  const planted = [];
  for (let tries = 0; planted.length < trees && tries < 100 * trees; tries++) {
    const tree = new GameEntity();
    tree.position.set((random() - 0.5) * WIDTH, 0, 4 + random() * (LENGTH - 8));
    tree.boundingRadius = 0.4 + random() * 0.8;
    if (planted.every((other) => clearance(other, tree.position) > tree.boundingRadius + GAP)) {
      planted.push(tree);
    }
  }
  return planted;
}

/**
 * @param {GameEntity} tree
 * @param {Vector3} position
 * @returns {number}
 */
function clearance(tree, position) {
  return tree.position.distanceTo(position) - tree.boundingRadius;
}

/**
 * The one place where the tuned values are used. A finished game calls it with those of params.json.
 * @param {Tuning} tuning
 * @param {GameEntity[]} trees
 * @param {Vector3} goal
 * @returns {Vehicle}
 */
function vehicleFor(tuning, trees, goal) {
  const vehicle = new Vehicle();
  vehicle.maxSpeed = 4;
  vehicle.maxForce = 12;
  vehicle.boundingRadius = BODY_RADIUS + tuning.margin;

  const avoid = new ObstacleAvoidanceBehavior(trees);
  avoid.weight = tuning.avoidWeight;
  avoid.brakingWeight = tuning.brakingWeight;
  avoid.dBoxMinLength = tuning.dBoxMinLength;
  const arrive = new ArriveBehavior(goal, tuning.deceleration);
  arrive.weight = tuning.arriveWeight;

  // Yuka spends its force on behaviours in the order in which they were added.
  for (const behavior of tuning.first === "avoid" ? [avoid, arrive] : [arrive, avoid]) {
    vehicle.steering.add(behavior);
  }
  return vehicle;
}

/**
 * @param {Episode} episode
 * @returns {{success: boolean, completed: boolean, time: number, ending: string}}
 */
function play({ parameters, scenario }) {
  const trees = forest(scenario);
  const goal = new Vector3(0, 0, LENGTH);
  const vehicle = vehicleFor(parameters, trees, goal);
  let ending = "time limit";
  let steps = 0;
  while (ending === "time limit" && steps++ < TIME_LIMIT / TIME_STEP) {
    vehicle.update(TIME_STEP);
    if (trees.some((tree) => clearance(tree, vehicle.position) < BODY_RADIUS)) {
      ending = "collision";
    } else if (vehicle.position.distanceTo(goal) < GOAL_RADIUS) {
      ending = "completed";
    }
  }
  const arrived = ending === "completed";
  // A crash takes the whole time limit, so that crashing early never looks quick.
  return { success: arrived, completed: arrived, time: arrived ? steps * TIME_STEP : TIME_LIMIT, ending };
}

for await (const line of createInterface({ input: process.stdin })) {
  console.log(JSON.stringify(play(JSON.parse(line))));
}
