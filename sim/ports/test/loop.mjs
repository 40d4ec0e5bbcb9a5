// Prints the bytes that a game's step allocates, with its perception. Node compiles only the branches that it has seen
// taken, so one controller alone can allocate where many together do not. Usage: node --expose-gc loop.mjs MODULE
import { pathToFileURL } from "node:url";
import { getHeapStatistics } from "node:v8";

const STEPS = 10_000;
const { Perception, Vector2, tuned } = await import(pathToFileURL(process.argv[2]));
const controller = tuned.default.create(1);
const seen = new Perception();
const acceleration = new Vector2();

function step(count) {
  const x = (count % 900) / 100 + 0.005;
  seen.clear();
  seen.velocity.set(1.5, 0.1);
  seen.target.set(9.5 - x, 0.3);
  for (let i = 0; i < 8; i++) seen.obstacles.add(1.1 * i - x, 0.4, 0.3);
  controller.steer(seen, acceleration);
}

let bytes = Infinity;
for (let round = 0; round < 30 && bytes > 0; round++) {
  globalThis.gc({ type: "minor" });
  const before = getHeapStatistics().used_heap_size;
  for (let count = 0; count < STEPS; count++) step(count);
  bytes = Math.round((getHeapStatistics().used_heap_size - before) / STEPS);
}
console.log(bytes);
