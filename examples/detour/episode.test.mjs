import assert from "node:assert/strict";
import { test } from "node:test";
import { DEFAULTS, play } from "./episode.mjs";
import { BODY, smallCrowd } from "./layouts.mjs";
import { navMeshOf } from "./level.mjs";

/** @param {number} apart how far to the side two agents start, who walk at each other */
function meeting(apart) {
  const agents = [
    [-5, 0],
    [5, apart],
  ].map(([x, y]) => ({ start: [x, y], body: BODY, route: { waypoints: [[-x, y]], tolerance: 1.25 } }));
  return { timeStep: 0.05, timeLimit: 30, agents };
}

test("two who pass far apart are clean, in the time that their speed gives", () => {
  const result = play(DEFAULTS, meeting(10), navMeshOf(meeting(10)));
  assert.equal(result.success, true);
  assert.ok(Math.abs(result.time - 8.75 / BODY.maxSpeed) < 1, `took ${result.time} s`);
});

test("the tuned values reach Detour, and a long touch counts once", () => {
  const navMesh = navMeshOf(meeting(0.5));
  assert.equal(play(DEFAULTS, meeting(0.5), navMesh).collisions, 0);
  assert.equal(play({ ...DEFAULTS, weightToi: 0, weightSide: 0 }, meeting(0.5), navMesh).collisions, 1);
});

test("a crowd finds the door", () => {
  const scenario = smallCrowd({ layout: "door", variant: 1 });
  assert.equal(play(DEFAULTS, scenario, navMeshOf(scenario)).arrived, 1);
});
