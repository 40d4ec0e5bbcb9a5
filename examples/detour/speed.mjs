// Times 1,000 agents with paths and avoidance: steertune's JavaScript Crowd against DetourCrowd in WebAssembly.
//   node speed.mjs EXPORT/steertune.mjs      (of any run: only the runtime is used)
import { pathToFileURL } from "node:url";
import { crowdFor, DEFAULTS } from "./episode.mjs";
import { BODY, town } from "./layouts.mjs";
import { navMeshOf, outline } from "./level.mjs";

/** @typedef {{update: () => void, places: () => number[][]}} Contender */

if (!process.argv[2]) {
  console.error("usage: node speed.mjs EXPORT/steertune.mjs");
  process.exit(2);
}
const { Crowd, Level, Tuning } = await import(pathToFileURL(process.argv[2]).href);
const scenario = town();
const { timeStep, agents, obstacles = [] } = scenario;
const navMesh = navMeshOf(scenario);
const WARM_UP = 100;
const ROUNDS = 5;
const STEPS = 40;

/** @returns {Contender} */
function ours() {
  const controllers = { default: { combiner: { type: "orca" }, behaviours: [{ type: "seek" }], safety: true } };
  const tuning = Tuning.load(
    JSON.stringify({ format: 1, engine: "builtin", tunedFor: { timeStep, body: BODY }, controllers }),
  );
  const level = new Level();
  obstacles.forEach((obstacle) => level.addPolygon(outline(obstacle)));
  const crowd = new Crowd(level);
  const added = agents.map(({ start, route }) => {
    const agent = crowd.add(tuning, ...start);
    agent.goTo(...route.waypoints[0], route.tolerance);
    return agent;
  });
  return { update: () => crowd.update(timeStep), places: () => added.map(({ x, y }) => [x, y]) };
}

/**
 * @param {object} sampling Detour's pattern of sampled velocities, if not its default
 * @returns {Contender}
 */
function detour(sampling) {
  const { crowd, walkers } = crowdFor({ ...DEFAULTS, ...sampling }, scenario, navMesh);
  const places = () => walkers.map(({ agent }) => agent.position()).map(({ x, z }) => [x, z]);
  return { update: () => crowd.update(timeStep), places };
}

/**
 * The process's CPU time, garbage collection included, in microseconds an agent's step.
 * @param {Contender} contender
 * @param {number} steps
 */
function time({ update }, steps) {
  const start = process.cpuUsage();
  for (let step = 0; step < steps; step++) update();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / steps / agents.length;
}

const contenders = Object.entries({
  steertune: ours(),
  DetourCrowd: detour({}),
  "DetourCrowd, few samples": detour({ adaptiveDivs: 5, adaptiveRings: 2, adaptiveDepth: 1 }),
}).map(([name, contender]) => ({
  name,
  contender,
  first: time(contender, WARM_UP),
  rounds: /** @type {number[]} */ ([]),
}));

for (let round = 0; round < ROUNDS; round++) {
  contenders.forEach(({ contender, rounds }) => rounds.push(time(contender, STEPS)));
}
const median = (/** @type {number[]} */ values) => values.sort((a, b) => a - b)[values.length >> 1];
for (const { name, contender, first, rounds } of contenders) {
  const moved = contender.places().map(([x, y], i) => Math.hypot(x - agents[i].start[0], y - agents[i].start[1]));
  const ratio = median(rounds) / median(contenders[0].rounds);
  console.log(`${name}: ${median(rounds).toFixed(2)} us an agent's step, ${ratio.toFixed(2)} x ours`);
  console.log(`  ${first.toFixed(2)} us in the first ${WARM_UP} steps, with planning and compiling`);
  console.log(`  the median agent went ${median(moved).toFixed(1)}`);
}
