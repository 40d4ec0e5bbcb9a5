// Plays each scenario of a playground's data to its end, and prints a line of JSON for each.
import { readFileSync } from "node:fs";
import { outcome } from "./outcome.js";
import { Terrain } from "./terrain.js";
import { World } from "./world.js";

for (const { scenario, shapes, file } of JSON.parse(readFileSync("episodes.json", "utf8"))) {
  const world = new World(scenario, new Terrain(shapes), file);
  while (!world.ending) world.step();
  const places = world.members.map(({ agent }) => [agent.x, agent.y]);
  console.log(JSON.stringify({ ending: world.ending, steps: world.steps, kind: outcome(world).kind, places }));
}
