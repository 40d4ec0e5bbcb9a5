// The game that steertune starts: it reads one line of JSON for each episode, and writes one line back.
import { createInterface } from "node:readline";
import { play } from "./episode.mjs";
import { smallCrowd } from "./layouts.mjs";
import { navMeshOf } from "./level.mjs";

// By layout. Each is built from the same variant, so that the order of the episodes does not matter.
/** @type {Map<string, import("recast-navigation").NavMesh>} */
const navMeshes = new Map();

for await (const line of createInterface({ input: process.stdin })) {
  const { parameters, scenario } = JSON.parse(line);
  const navMesh = navMeshes.get(scenario.layout) ?? navMeshOf(smallCrowd({ layout: scenario.layout, variant: 0 }));
  navMeshes.set(scenario.layout, navMesh);
  console.log(JSON.stringify(play(parameters, smallCrowd(scenario), navMesh)));
}
